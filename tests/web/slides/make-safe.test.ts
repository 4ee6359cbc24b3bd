import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { writeHandIn } from '../../../web/decks/hand-in';
import { homeworkId } from '../../../web/decks/homework';
import { replyText } from '../../../web/decks/marking';
import { EXAMPLES } from '../../../web/examples/gallery';
import { ATTACKERS } from '../../../web/explain/lab/attackers';
import { plain } from '../../../web/i18n/translate';
import { newDoc } from '../../../web/model/document';
import { Rng } from '../../../web/model/rng';
import { pairsIn } from '../../../web/slides/questions/safe-changes';
import { describeReply, judgeReply } from '../../../web/slides/replies';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { NEWEST_VARIANTS, varied } from '../../../web/slides/variants';
import { ask } from '../in-process';
import { markClass } from '../mark-class';

const [PAPER, KITE, KARATE] = await Promise.all(['paper', 'kite', 'karate'].map((id) => EXAMPLES[id].build(ask)));
const asking = (doc, attacker, most, wording) =>
  newSlide(doc, { question: { kind: 'make-safe', attacker, most, wording } });
const judged = (slide, links) => judgeReply(ask, slide, slide.question, { links });

/** By the definitions, without the engine. */
function isSafe({ network: { names, edges } }, flips, attacker) {
  const nodes = [...names.keys()];
  const linked = (a, b) =>
    [...edges, ...flips].filter((pair) => a !== b && pair.includes(a) && pair.includes(b)).length === 1;
  const friends = (a) => nodes.filter((b) => linked(a, b));
  const allShared = (values) => values.every((value) => values.indexOf(value) !== values.lastIndexOf(value));
  if (attacker === 'degree') return allShared(nodes.map((a) => friends(a).length));
  if (attacker === 'neighbourDegrees')
    return allShared(
      nodes.map((a) =>
        String(
          friends(a)
            .map((b) => friends(b).length)
            .sort(),
        ),
      ),
    );
  return nodes.every((source) => {
    const distances = new Map([[source, 0]]);
    for (const [a, far] of distances) for (const b of friends(a)) if (!distances.has(b)) distances.set(b, far + 1);
    return allShared(nodes.filter((a) => a !== source).map((a) => distances.get(a) ?? -1));
  });
}

test.for(['degree', 'neighbourDegrees', 'active-1'])(
  'every reply against %s gets the mark of the definition',
  async (attacker) => {
    const slide = await resolve(ask, asking(PAPER, attacker, 3));
    const pairs = pairsIn(PAPER);
    for (let mask = 1; mask < 2 ** pairs.length; mask++) {
      const flips = pairs.filter((_, at) => (mask >> at) & 1);
      const mark = flips.length <= 3 && isSafe(PAPER, flips, attacker) ? 'right' : 'wrong';
      expect([flips, (await judged(slide, flips)).mark]).toEqual([flips, mark]);
    }
    expect((await judged(slide, slide.question.key.reply.links)).mark).toBe('right');
  },
);

test('“impossible” is said just where no set within the limit works', async () => {
  const rng = new Rng(5);
  const outcomes = new Set();
  for (let round = 0; round < 40; round++) {
    const people = newDoc('', { names: [...'abcdef'], edges: [] }, null);
    const pairs = pairsIn(people);
    const doc = { ...people, network: { ...people.network, edges: pairs.filter(() => rng.below(2)) } };
    const attacker = round % 2 ? 'active-1' : 'neighbourDegrees';
    const most = 1 + rng.below(2);
    if (isSafe(doc, [], attacker)) continue;
    const sets = pairs.flatMap((pair, at) => [
      [pair],
      ...pairs.slice(0, most > 1 ? at : 0).map((other) => [pair, other]),
    ]);
    const isPossible = sets.some((flips) => isSafe(doc, flips, attacker));
    const resolving = resolve(ask, asking(doc, attacker, most));
    if (isPossible) expect(isSafe(doc, (await resolving).question.key.reply.links, attacker)).toBe(true);
    else await expect(resolving).rejects.toThrow(/impossible/);
    outcomes.add(isPossible);
  }
  expect(outcomes.size).toBe(2);
});

test('without a proof, the teacher is only warned that no answer is known', async () => {
  const { key } = (await resolve(ask, asking(KARATE, 'structure', 2))).question;
  expect([key.reply, key.doubt]).toEqual([{}, expect.stringMatching(/there may be one. Allow \d+ changes/)]);
});

test('a wrong reply is shown with the people who are still singled out', async () => {
  const slide = await resolve(ask, asking(KITE, 'degree', 2));
  const [ike, jane] = ['Ike', 'Jane'].map((name) => KITE.network.names.indexOf(name));
  const { words, step } = await judged(slide, [[ike, jane]]);
  const exposed = KITE.network.names.filter((_, node) => step.scene.looks[node].role === 'exposed');
  expect(exposed).toEqual(['Diane', 'Ike', 'Jane']);
  expect(plain(words)).toContain('Diane, Ike and Jane can still be singled out');
  expect(
    plain(
      describeReply(KITE.network, slide.question.input, {
        links: [
          [jane, ike],
          [0, jane],
        ],
      }),
    ),
  ).toBe('add Andre–Jane; remove Ike–Jane');
});

test('a hand-in carries removed links, and marking judges them again', async () => {
  const deck = newDeck('', [asking(KITE, 'degree', 2)]);
  const sets = pairsIn(KITE).flatMap((pair) => KITE.network.edges.map((link) => [pair, link]));
  const [good, bad] = [true, false].map((safe) =>
    sets.findLast((flips) => String(flips[0]) !== String(flips[1]) && isSafe(KITE, flips, 'degree') === safe),
  );
  const codes = Object.entries({ Ada: good, Bo: bad, Cy: KITE.network.edges }).map(([name, links]) =>
    writeHandIn({ homework: homeworkId(deck), name, writer: 1, time: 0, replies: [{ links }] }),
  );
  const cells = structuredClone(await markClass(deck, codes.join())).students.map((student) => student.cells[0]);
  // Removing every link is safe, but it is over the limit.
  expect(cells.map(({ mark }) => mark)).toEqual(['right', 'wrong', 'wrong']);
  expect(replyText(cells[0])).toContain('remove');
});

test('a student’s wording has their own limit', async () => {
  const slide = await varied(
    ask,
    asking(KITE, 'degree', 5, '{knowledge} Limit: {changes}.'),
    new Rng(1),
    NEWEST_VARIANTS,
  );
  expect(plain((await resolve(ask, slide)).question.task)).toBe(
    'The attacker knows how many friends each person has. Limit: 2.',
  );
});

// Homework is marked against these variants. If the hash fails, add a version instead of changing it.
test('every variant has a key that works, and stays as it is', { timeout: 120_000 }, async () => {
  const hash = createHash('sha256');
  for (const attacker of ATTACKERS)
    for (const doc of [KITE, { ...PAPER, knowledge: 'adjacency' }])
      for (let seed = 0; seed < 4; seed++) {
        const variant = await varied(ask, asking(doc, attacker, 1), new Rng(seed), NEWEST_VARIANTS);
        const slide = await resolve(ask, variant);
        const { doubt, reply } = slide.question.key;
        expect([doubt, reply.links.length, (await judged(slide, reply.links)).mark]).toEqual([undefined, 2, 'right']);
        hash.update(JSON.stringify([variant.doc.network, variant.question]));
      }
  expect(hash.digest('hex').slice(0, 16)).toBe('8db708ef89072cbc');
});
