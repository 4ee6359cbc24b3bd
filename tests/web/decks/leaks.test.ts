// What students get before they answer must not depend on anything that the engine worked out for a slide's content.
import { describe, expect, test } from 'vitest';
import { newHomework } from '../../../web/decks/assignment';
import { newDeck } from '../../../web/decks/deck';
import { writeDeck } from '../../../web/decks/format';
import { packHomework, unpackDeck } from '../../../web/decks/packing';
import { paperSheets } from '../../../web/decks/paper';
import { playableDeck, slideLink } from '../../../web/decks/playable';
import { shippedDeck } from '../../../web/decks/shipped';
import { resolveFor } from '../../../web/decks/student-slides';
import { studentsCopy } from '../../../web/decks/students-copy';
import { EXAMPLES } from '../../../web/examples/gallery';
import { plain } from '../../../web/i18n/translate';
import { KINDS } from '../../../web/slides/questions/kinds';
import { newSlide } from '../../../web/slides/slide';
import { ContentSchema } from '../../../web/slides/slide-schema';
import { stillOf } from '../../../web/slides/still';
import { ask } from '../in-process';

const KITE = await EXAMPLES.kite.build(ask);
const DOC = { ...KITE, attackers: [KITE.network.names.indexOf('Jane')] };
const solving = (problem) => ({ ...DOC, question: { problem, k: 3, l: 1 } });

const CONTENTS = {
  crowds: [DOC, { kind: 'network' }],
  guarantee: [solving('anonymity'), { kind: 'answers' }],
  chart: [solving('at-least'), { kind: 'answers' }],
  why: [solving('at-least'), { kind: 'why' }],
  playback: [solving('at-least'), { kind: 'playback', algorithm: 'I', seed: 1, asks: true }],
  exposure: [DOC, { kind: 'exposure' }],
  defence: [DOC, { kind: 'defence' }],
  lab: [DOC, { kind: 'lab', attacker: 'active-1', defence: { method: 'degree', k: 2, effort: 0.001 } }],
  attack: [DOC, { kind: 'attack', victims: ['Ike'], accounts: 4, seed: 1 }],
  lesson: [DOC, { kind: 'lesson', id: 'privacy' }],
};
const QUESTIONS = {
  find: { person: 'Ike' },
  mu: {},
  'single-out': { person: 'Ike' },
  reach: { series: 'at-least', k: 3 },
  guarantee: { l: 1 },
  'next-step': { algorithm: 'I', k: 3, person: 'Ike' },
  defend: {},
  'make-safe': { attacker: 'degree', most: 2 },
  choice: { options: ['This', 'That'], right: 1 },
  poll: { options: ['This', 'That'] },
  free: { model: 'SECRET' },
};
const questionOf = (kind) => ({ kind, ...QUESTIONS[kind] });
const isInWords = (kind) => ['choice', 'poll', 'free'].includes(kind);
const STUDENT = { name: 'Ada', homework: 'x' };

/** Everything in a picture, and beside it, that the engine worked out. */
function resultsIn(scene, sidePanel, words) {
  return [
    ...words.filter(Boolean),
    sidePanel && sidePanel.kind !== 'lesson' && `a ${sidePanel.kind}`,
    scene?.looks.some(({ badge, role }) => badge || role === 'exposed') && 'crowds',
    scene?.looks.some(({ role }, node) => role === 'attacker' && !DOC.attackers.includes(node)) && 'attackers',
    scene?.marked?.length > 0 && 'marks',
    scene?.added?.length > 0 && 'links',
  ].filter(Boolean);
}

async function seenIn({ doc, steps, question }) {
  const seen = { results: [], names: false };
  for (const step of question ? [...steps, question.step] : steps) {
    const scene = await stillOf(ask, doc, step);
    seen.results.push(...resultsIn(scene, step.sidePanel, [plain(step.words ?? '')]));
    seen.names ||= !scene.nameless;
  }
  return seen;
}

async function linked(deck) {
  const packed = await packHomework(ask, newHomework(await studentsCopy(ask, deck)));
  return (await unpackDeck(ask, packed)).homework.deck;
}
const inHomework = (feedback) => async (deck, index) =>
  seenIn(await resolveFor(ask, await linked({ ...deck, feedback }), index, STUDENT));
async function onPaper(deck, index) {
  const [{ items }] = await paperSheets(ask, deck, { count: 1, isKey: false });
  const { scene, sidePanel, told, answer, explanation = [] } = items[index];
  return { results: resultsIn(scene, sidePanel, [...told, answer, ...explanation]), names: scene?.nameless === false };
}
/** Where students can see all the slides. */
const HANDED_OUT = { paper: onPaper, 'feedback on': inHomework(true), 'feedback off': inHomework(false) };
const OUTPUTS = {
  ...HANDED_OUT,
  Present: async (deck, index) => seenIn(await playableDeck(deck).resolve(ask, index)),
};

test('the cases cover every kind of content and of question', () => {
  const kinds = ContentSchema.options.flatMap(({ entries: { kind } }) => kind.options ?? kind.literal);
  expect(new Set(Object.values(CONTENTS).map(([, { kind }]) => kind))).toEqual(new Set(kinds));
  expect(Object.keys(QUESTIONS)).toEqual(Object.keys(KINDS));
});

describe.for(Object.keys(QUESTIONS))('the question %s', (kind) => {
  test.for(Object.keys(CONTENTS))('shows nothing of its slide’s %s before the answer', async (content) => {
    const [doc, exhibit] = CONTENTS[content];
    // The teacher decides this for a question in words. For the others there is nothing to decide.
    const settings = isInWords(kind) && { explains: true, crowds: 'hidden' };
    const deck = newDeck('', [newSlide(doc, { exhibit, question: questionOf(kind), ...settings })]);
    for (const [output, see] of Object.entries(OUTPUTS)) {
      const { results, names } = await see(deck, 0);
      expect([output, results, names]).toEqual([output, [], kind !== 'find']);
    }
    const copy = await linked({ ...deck, feedback: false });
    expect(copy.slides[0].exhibit).toEqual({ kind: 'network' });
    expect(writeDeck(copy)).not.toMatch(/SECRET|"right"/);
    const { explanation } = await playableDeck(deck).resolve(ask, 0);
    expect(explanation.length > 0).toBe(content !== 'crowds');
  });
});

const SEARCHES = ['crowds', 'guarantee', 'chart', 'why', 'playback', 'exposure', 'lab'];
test.for([
  ['find', [...SEARCHES, 'attack']],
  ['mu', SEARCHES],
  ['next-step', SEARCHES],
  ['single-out', SEARCHES],
  ['reach', SEARCHES],
  ['guarantee', [...SEARCHES, 'defence']],
  ['defend', ['defence', 'lab']],
  ['make-safe', ['defence', 'lab']],
])('on paper and in homework, no other slide answers the question %s', async ([kind, telling]) => {
  for (const [content, [doc, exhibit]] of Object.entries(CONTENTS)) {
    const pair = newDeck('', [newSlide(doc, { exhibit }), newSlide(DOC, { question: questionOf(kind) })]);
    for (const [output, see] of Object.entries(HANDED_OUT)) {
      const { results, names } = await see(pair, 0);
      if (telling.includes(content)) expect([content, output, results]).toEqual([content, output, []]);
      if (kind === 'find') expect([content, output, names]).toEqual([content, output, false]);
    }
    const { results } = await HANDED_OUT['feedback off'](pair, 0);
    expect([content, results.length > 0]).toEqual([content, !telling.includes(content) && content !== 'lesson']);
  }
});

test.for(['choice', 'free'])('a %s question can be about its slide’s chart, in every output', async (kind) => {
  const [doc, exhibit] = CONTENTS.chart;
  const deck = newDeck('', [newSlide(doc, { exhibit, question: questionOf(kind) })]);
  for (const see of Object.values(OUTPUTS)) expect((await see(deck, 0)).results).toContain('a chart');
});

test('a link without feedback holds neither the teacher’s attackers nor the name to find', async () => {
  const copyOf = (...slides) => linked({ ...newDeck('', slides), feedback: false });
  const asking = (kind) => newSlide(DOC, { question: questionOf(kind) });
  expect((await copyOf(asking('single-out'))).slides[0].doc.attackers).toEqual([]);
  const { slides } = await copyOf(newSlide(DOC), newSlide(DOC, { names: false }), asking('mu'), asking('find'));
  expect(slides.flatMap(({ doc }) => doc.network.names)).not.toContain('Ike');
});

test('a link does not hold a lab slide’s hidden changes, which could answer a question', async () => {
  const exhibit = { kind: 'lab', defence: { method: 'edits', flips: [[0, 9]] } };
  const slides = [newSlide(DOC, { exhibit, crowds: 'hidden' }), newSlide(DOC, { question: questionOf('make-safe') })];
  expect(writeDeck(await linked(newDeck('', slides)))).not.toContain('flips');
});

test('a slide that is left out keeps its place in homework, and holds nothing', async () => {
  const answer = newSlide(DOC, { caption: 'SECRET', explains: true });
  const copy = await linked(newDeck('', [answer, newSlide(DOC, { question: questionOf('choice') })]));
  expect(copy.slides.map(({ doc }) => doc.network.names.length)).toEqual([0, 10]);
  expect(plain((await resolveFor(ask, copy, 0, STUDENT)).caption)).toMatch(/^This slide is not shown here/);
});

test('with feedback, an explanation stays unless it answers another question', async () => {
  const [doc, exhibit] = CONTENTS.chart;
  const explained = newSlide(doc, { exhibit, question: questionOf('reach') });
  const kindWith = async (kind) =>
    (await linked(newDeck('', [explained, newSlide(DOC, { question: questionOf(kind) })]))).slides[0].exhibit.kind;
  expect([await kindWith('defend'), await kindWith('guarantee')]).toEqual(['answers', 'network']);
});

test.for([false, true])('the shipped class’s sheet holds none of its answers: only questions %s', async (only) => {
  const deck = await shippedDeck(ask, 'class');
  const [{ items }] = await paperSheets(ask, deck, { count: 1, isKey: false, onlyQuestions: only });
  // Gus is to be found in the study group.
  const study = items.filter(({ scene }) => scene?.network.names.includes('Gus'));
  expect(study.length).toBeGreaterThan(1);
  for (const { scene } of study)
    expect([scene.nameless, scene.looks.some(({ badge }) => badge)]).toEqual([true, false]);
  // Slide 9 answers the vote on slide 8, and slide 16 answers slides 10, 14 and 15.
  expect(items.flatMap(({ told }) => told).join()).not.toMatch(/no longer counted|29 attackers/);
  expect(items.some(({ sidePanel }) => sidePanel?.kind === 'chart')).toBe(false);
});

test('the key has the explanations, the charts and the lessons’ codes', async () => {
  const [doc, exhibit] = CONTENTS.chart;
  const deck = newDeck('', [
    newSlide(doc, { exhibit, question: questionOf('reach') }),
    newSlide(doc, { exhibit, explains: true }),
    newSlide(doc, { exhibit: CONTENTS.lesson[1] }),
  ]);
  const [{ items }] = await paperSheets(ask, deck, { count: 1, isKey: true });
  expect(items.map(({ sidePanel }) => sidePanel.kind)).toEqual(['chart', 'chart', 'lesson']);
  expect(items[0].explanation.join()).toMatch(/needs 1 attacker/);
});

test('a link to one slide can be checked, even if the deck’s homework has no feedback', async () => {
  const deck = { ...newDeck('', [newSlide(DOC, { question: questionOf('choice') })]), feedback: false };
  const { feedback, slides } = (await unpackDeck(ask, (await slideLink(ask, deck, 0)).deck)).deck;
  expect([feedback, slides[0].question.right]).toEqual([true, 1]);
});
