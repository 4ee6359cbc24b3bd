// The formal definitions, the glossary and the summary.
import temml from 'temml';
import { expect, test } from 'vitest';
import { GLOSSARY } from '../../../web/course/glossary';
import { searchGlossary } from '../../../web/course/glossary-search';
import { partsOf, taskOf } from '../../../web/course/lesson';
import { FORMAL_DEFINITIONS } from '../../../web/course/lessons/definitions';
import { MAIN_IDEAS, NOTATION, THEOREMS } from '../../../web/course/summary';
import { nextAfter } from '../../../web/course/syllabus';
import { plain, rich } from '../../../web/i18n/translate';
import { measure } from '../../../web/slides/questions/kind';
import { ask } from '../in-process';
import { markOf, nodesOf, textsOf } from './course-text';

const PARTS = partsOf(FORMAL_DEFINITIONS);
const slideOf = (id, turn = 0) => taskOf(ask, PARTS.find((part) => part.id === id).build, 'test', turn);
const allParts = (text) => [text].flat().flatMap((part) => [part, ...allParts(part.content ?? [])]);

/** Every set of attackers with its crowds, without the engine's searches. */
function allSets(slide) {
  const nodes = nodesOf(slide);
  const sets = Array.from({ length: 2 ** nodes.length - 2 }, (_, index) =>
    nodes.filter((node) => ((index + 1) >> node) & 1),
  );
  return Promise.all(sets.map(async (set) => ({ set, ...(await measure(ask, slide.doc, set)) })));
}
const fewest = (sets) => Math.min(...sets.map(({ set }) => set.length));

test('each of the paper’s terms is defined in a statement, after an example', async () => {
  const slides = await Promise.all(FORMAL_DEFINITIONS.parts.map(({ id }) => slideOf(id)));
  const isStatement = ({ words }) => words[0].tag === 'statement';
  for (const { steps } of slides) expect(steps.findIndex(isStatement)).toBeGreaterThan(0);
  const statements = slides.flatMap(({ steps }) => steps.filter(isStatement).map(({ words }) => words));
  expect(allParts(statements.flat()).flatMap(({ tag, content }) => (tag === 'dfn' ? plain(content) : []))).toEqual([
    'metric representation',
    'equivalence class',
    'partition',
    'measure',
    'k-antiresolving set',
    'k-antiresolving basis',
    'k-metric antidimension',
    '(k,ℓ)-anonymity',
    'resolving set',
    'metric dimension',
  ]);
  expect(statements.flatMap((words) => plain(words).match(/ADIM[^)]*/) ?? [])).toEqual(['ADIM', 'ADIM_≥ k', 'ADIM_=k']);
});

test('every formula is valid TeX', async () => {
  const texts = [...MAIN_IDEAS, NOTATION, ...THEOREMS].map(rich);
  for (const { id } of PARTS)
    for (const turn of [0, 1, 2]) texts.push(...(await textsOf(await slideOf(id, turn), (text) => text)));
  const formulas = new Set(allParts(texts.flat()).flatMap(({ tex }) => tex ?? []));
  expect(formulas.size).toBeGreaterThan(50);
  for (const tex of formulas) expect(temml.renderToString(tex, { throwOnError: true })).toMatch(/^<math/);
});

test('exactly the smallest sets with the right μ are accepted as a basis', async () => {
  const slide = await slideOf('basis');
  const k = Number(/\d/.exec(plain(slide.question.task)));
  const sets = await allSets(slide);
  const size = fewest(sets.filter(({ mu }) => mu === k));
  for (const { set, mu } of sets)
    expect(await markOf(slide, { nodes: set })).toBe(mu !== k ? 'wrong' : set.length === size ? 'right' : 'partly');
});

test('the answers to the tasks with a table agree with a search through all sets', async () => {
  const { fresh } = PARTS.find(({ id }) => id === 'problems');
  const others = await Promise.all([0, 1, 2, 3].map((turn) => taskOf(ask, fresh, 'test', turn)));
  for (const problem of [await slideOf('problems'), ...others]) {
    const k = Number(/k = (\d)/.exec(plain(problem.question.task))[1]);
    const sets = await allSets(problem);
    expect(problem.question.key.reply.number).toBe(fewest(sets.filter(({ mu }) => mu >= k)));
    expect(problem.question.key.reply.number).toBeLessThan(fewest(sets.filter(({ mu }) => mu === k)));
  }

  const closing = await Promise.all([...Array(9).keys()].map((turn) => slideOf('check', turn)));
  for (const slide of [await slideOf('anonymity'), ...closing.filter(({ question }) => question.step.sidePanel)]) {
    const l = Number(/\(k,(\d)\)/.exec(plain(slide.question.task))[1]);
    const mus = (await allSets(slide)).flatMap(({ set, mu }) => (set.length <= l ? mu : []));
    expect(slide.question.key.reply.number).toBe(Math.min(...mus));
  }
});

test('the metric dimension in the lesson is the size of a smallest resolving set', async () => {
  const slide = await slideOf('resolving');
  const resolving = (await allSets(slide)).filter(({ classes }) => classes.every(({ nodes }) => nodes.length === 1));
  expect(plain(slide.steps.at(-1).words)).toContain(`dim(G) = ${fewest(resolving)}.`);
});

test.for([
  ['crowd', 'crowd'],
  ['Equivalence Class', 'crowd'],
  ['metric representation', 'fingerprint'],
  ['k-anti-resolving set', 'antiresolving'],
  ['adim_k', 'antidimension'],
  ['(k, l)-anonymity', 'guarantee'],
  ['ADIM>=k', 'atLeast'],
  ['ADIM=k', 'exactly'],
  ['kopt', 'kOpt'],
  ['µ', 'mu'],
  ['metric dimension', 'resolving'],
])('a search of the glossary for “%s” finds %s first', ([query, id]) => {
  expect(searchGlossary(query)[0]).toBe(GLOSSARY[id]);
});

test('an empty search gives the whole glossary in order, and an unknown word gives nothing', () => {
  expect(searchGlossary(' ')).toEqual(Object.values(GLOSSARY));
  expect(searchGlossary('zebra')).toEqual([]);
});

test('the definitions follow the core, and the summary comes before the paper’s quiz', () => {
  const ids = ['defence', 'core-quiz', 'limits', 'summary', 'quiz', 'noise'];
  expect(ids.map(nextAfter)).toEqual(['core-quiz', 'definitions', 'summary', 'quiz', 'knowledge', 'publishing-quiz']);
});
