// Each kind of question against the definitions, over every possible reply on a small network.
import { expect, test } from 'vitest';
import { toGraph } from '../../../web/engine/types';
import { generated } from '../../../web/examples/families';
import { EXAMPLES } from '../../../web/examples/gallery';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { plain } from '../../../web/i18n/translate';
import { addLinks } from '../../../web/model/edits';
import { hasEdge } from '../../../web/model/network';
import { Rng } from '../../../web/model/rng';
import { rightOptionWarnings, withoutOption } from '../../../web/slides/questions/choice';
import { judgeReply } from '../../../web/slides/replies';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { NEWEST_VARIANTS, varied } from '../../../web/slides/variants';
import { ask, engine } from '../in-process';

const PAPER = await EXAMPLES.paper.build(ask);
const KITE = await EXAMPLES.kite.build(ask);
const subsets = (items) =>
  Array.from({ length: 2 ** items.length - 1 }, (_, mask) => items.filter((_item, index) => ((mask + 1) >> index) & 1));
const SETS = subsets([0, 1, 2, 3, 4]).slice(0, -1);
const measured = (doc, attackers) => engine.measure({ graph: toGraph(doc.network), attackers });

async function marker(doc, question) {
  const slide = await resolve(ask, newSlide(doc, { question }));
  return async (reply) => (await judgeReply(ask, slide, slide.question, reply)).mark;
}

async function rightOnes(doc, question, replies) {
  const mark = await marker(doc, question);
  const marks = await Promise.all(replies.map(mark));
  return replies.filter((_, index) => marks[index] === 'right');
}

test.for([
  [{ kind: 'single-out', person: 'v3' }, ({ classes }) => classes.some(({ nodes }) => nodes.join() === '2')],
  ...[1, 2, 3, 4].map((k) => [{ kind: 'reach', series: 'exactly', k }, ({ mu }) => mu === k]),
  [{ kind: 'reach', series: 'at-least', k: 2 }, ({ mu }) => mu >= 2],
])('%j: the smallest valid sets are right, and the larger half right', async ([question, holds]) => {
  const mark = await marker(PAPER, question);
  const valid = SETS.filter((set) => holds(measured(PAPER, set)));
  const fewest = Math.min(...valid.map(({ length }) => length));
  for (const nodes of SETS)
    expect(await mark({ nodes })).toBe(
      valid.includes(nodes) ? (nodes.length === fewest ? 'right' : 'partly') : 'wrong',
    );
  expect(await mark({ impossible: true })).toBe(valid.length === 0 ? 'right' : 'wrong');
});

test('a defence is right when it is safe and no larger than it need be', async () => {
  const mark = await marker(PAPER, { kind: 'defend' });
  const missing = SETS.filter((set) => set.length === 2 && !hasEdge(PAPER.network, set));
  for (const links of subsets(missing)) {
    const safe = [0, 1, 2, 3, 4].every((node) => measured(addLinks(PAPER, links), [node]).mu > 1);
    expect(await mark({ links })).toBe(safe ? (links.length === 1 ? 'right' : 'partly') : 'wrong');
  }
});

test('the other kinds accept just their answers on the Kite', async () => {
  const people = [...Array(10).keys()].map((node) => ({ nodes: [node] }));
  const numbers = [0, 1, 1.5, 2, 3, 4, 5].map((number) => ({ number }));
  const byJane = { ...KITE, attackers: [9] };
  expect(await rightOnes(byJane, { kind: 'find', person: 'Garth' }, people)).toEqual([{ nodes: [5] }, { nodes: [6] }]);
  expect(await rightOnes({ ...KITE, attackers: [7] }, { kind: 'mu' }, numbers)).toEqual([{ number: 3 }]);
  expect(await rightOnes(await generated(ask, 'petersen', []), { kind: 'guarantee', l: 1 }, numbers)).toEqual([
    { number: 3 },
  ]);
  expect(await rightOnes(KITE, { kind: 'choice', options: ['a', 'b', 'c'], right: 2 }, numbers)).toEqual([
    { number: 2 },
  ]);
  // Fernando and Garth are under k too, but one step takes only the smallest crowds.
  const sets = subsets([5, 6, 7, 8, 9]).map((nodes) => ({ nodes }));
  expect(await rightOnes(byJane, { kind: 'next-step', algorithm: 'I', k: 3, person: '' }, sets)).toEqual([
    { nodes: [7, 8] },
  ]);
  expect(await (await marker(KITE, { kind: 'free' }))({ text: 'Because.' })).toBe('open');
});

test.for([1, 2, 3, 4, 5])('the next step is what the playback of that algorithm does: seed %i', async (seed) => {
  const doc = await generated(ask, 'barabasi-albert', [9, 2], seed);
  let compared = 0;
  for (const algorithm of ['I', 'II', 'V']) {
    const { steps } = engine.trace({ graph: toGraph(doc.network), algorithm, k: 4, mostSteps: 40 });
    for (const { kind, attackers, marked, subject, value } of steps) {
      if (kind !== 'cover' && (kind !== 'absorb' || value >= 4)) continue;
      const nodes = kind === 'cover' ? attackers.slice(-1) : marked;
      const before = { ...doc, attackers: attackers.filter((node) => !nodes.includes(node)) };
      expect(
        await (await marker(before, { kind: 'next-step', algorithm, k: 4, person: doc.network.names[subject] }))({
          nodes,
        }),
      ).toBe('right');
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(20);
});

test.for([
  [{ kind: 'mu' }, [], 'needs an attacker'],
  [{ kind: 'find', person: 'Jane' }, [9], 'An attacker cannot be the person to find'],
  [{ kind: 'single-out', person: 'Zed' }, [], 'no node named “Zed”'],
  [{ kind: 'next-step', algorithm: 'I', k: 2, person: '' }, [7], 'nobody needs to join'],
  [{ kind: 'choice', options: ['a', ' '], right: 0 }, [], 'do not leave any of them empty'],
])('%j is refused with advice', async ([question, attackers, advice]) => {
  await expect(resolve(ask, newSlide({ ...KITE, attackers }, { question }))).rejects.toThrow(advice);
});

test('a key that is not proved in time is flagged, and no reply is called best or impossible', async () => {
  const doc = await generated(ask, 'erdos-renyi', [150, 0.5]);
  const hurried = (name, request) => ask(name, { ...request, timeLimit: 0 });
  for (const question of [
    { kind: 'reach', series: 'exactly', k: 2 },
    { kind: 'guarantee', l: 4 },
    { kind: 'single-out', person: '1' },
  ]) {
    const slide = await resolve(hurried, newSlide(doc, { question }));
    expect(slide.question.key.doubt, question.kind).toContain('could not be proved');
    for (const reply of [slide.question.key.reply, { impossible: true }]) {
      expect(plain((await judgeReply(ask, slide, slide.question, reply)).words)).not.toMatch(
        /Every set|No attack by|It does not matter who/,
      );
    }
  }
});

const VARIED = [
  { kind: 'find', person: '' },
  { kind: 'mu' },
  { kind: 'single-out', person: '' },
  { kind: 'reach', series: 'at-least', k: 1 },
  { kind: 'reach', series: 'exactly', k: 1 },
  { kind: 'guarantee', l: 2 },
  ...['I', 'II', 'V'].map((algorithm) => ({ kind: 'next-step', algorithm, k: 1, person: '' })),
  { kind: 'defend' },
];

test.for(VARIED)('variants of %j have proved keys, and no one answer fits most students', async (question) => {
  for (const doc of [KITE, { ...PAPER, knowledge: 'adjacency' }]) {
    const answers = new Map();
    for (let seed = 0; seed < 24; seed++) {
      const slide = await resolve(ask, await varied(ask, newSlide(doc, { question }), new Rng(seed), NEWEST_VARIANTS));
      const { key } = slide.question;
      expect([key.doubt, (await judgeReply(ask, slide, slide.question, key.reply)).mark]).toEqual([undefined, 'right']);
      if (['single-out', 'reach'].includes(question.kind)) expect(key.reply.nodes?.length).not.toBe(1);
      answers.set(JSON.stringify(key.reply), (answers.get(JSON.stringify(key.reply)) ?? 0) + 1);
    }
    if (doc === KITE) expect(Math.max(...answers.values())).toBeLessThan(16);
  }
});

test.for(['I', 'V'])('a variant of Algorithm %s’s next step is a state of its real run', async (algorithm) => {
  for (let seed = 0; seed < 12; seed++) {
    const asked = newSlide(STUDY_GROUP, { question: { kind: 'next-step', algorithm, k: 3, person: '' } });
    const { doc, question } = await varied(ask, asked, new Rng(seed), NEWEST_VARIANTS);
    const { steps } = await ask('trace', { graph: toGraph(doc.network), algorithm, k: question.k, mostSteps: 5000 });
    const opening = algorithm === 'V' ? doc.network.names.indexOf(question.person) : doc.attackers[0];
    const from = steps.findIndex(({ kind, subject }) => ['start', 'victim'].includes(kind) && subject === opening);
    expect(steps.slice(from, from + 3).map(({ attackers }) => attackers.join())).toContain(doc.attackers.join());
  }
});

test('removing the right option makes no option right, and removing another keeps the right one', async () => {
  const question = { kind: 'choice', options: ['a', 'b', 'c'], right: 1 };
  const after = [0, 1, 2].map((index) => withoutOption(question, index));
  expect(after.map(({ options, right }) => options[right])).toEqual(['b', undefined, 'b']);
  expect(withoutOption(after[1], 0).right).toBeUndefined();
  const slides = after.map((changed) => newSlide(KITE, { question: changed }));
  expect(rightOptionWarnings(slides)).toEqual([expect.stringContaining('Slide 2 has no right option')]);
  expect(await (await marker(KITE, after[1]))({ number: 0 })).toBe('open');
});
