import { expect, test } from 'vitest';
import { newDeck } from '../../../web/decks/deck';
import { homeworkId } from '../../../web/decks/homework';
import { paperSheets } from '../../../web/decks/paper';
import { slideFor } from '../../../web/decks/student-slides';
import { studentsCopy } from '../../../web/decks/students-copy';
import { EXAMPLES } from '../../../web/examples/gallery';
import { plain } from '../../../web/i18n/translate';
import { Rng } from '../../../web/model/rng';
import { FIND } from '../../../web/slides/questions/find';
import { resolve } from '../../../web/slides/resolve';
import { newSlide } from '../../../web/slides/slide';
import { varied } from '../../../web/slides/variants';
import { wordingWarnings, wordsForVariant } from '../../../web/slides/wording';
import { ask } from '../in-process';

const KITE = await EXAMPLES.kite.build(ask);
const names = ['Ada', 'Bo', 'Jean Valjean', 'Inés', '李明', 'B', '7', 'Di', 'Di Lee', 'Ike'];
const DOC = { ...KITE, network: { ...KITE.network, names }, attackers: [0, 1] };
const IKE = { kind: 'single-out', person: 'Ike' };
const FIND_IKE = { kind: 'find', person: 'Ike' };
const REACH = { kind: 'reach', series: 'at-least', k: 3 };
const GUARANTEE = { kind: 'guarantee', l: 2 };
const MU = { kind: 'mu' };
const worded = (question, wording, rest = {}) => newSlide(DOC, { question: { ...question, wording }, ...rest });
const chips = (text) => text.flatMap((part) => (part.kind === 'person' ? part.node : []));

test('placeholders are filled in on the teacher’s network, people are chips, and other braces stay', async () => {
  const { caption, question } = await resolve(ask, worded(IKE, 'Get {person}, {k} {x} {}.', { caption: '{person}!' }));
  expect([plain(question.task), chips(question.task), chips(caption)]).toEqual(['Get Ike, {k} {x} {}.', [9], [9]]);
  const guarantee = await resolve(ask, worded(GUARANTEE, '({k},{l})?'));
  expect(plain(guarantee.question.task)).toBe('({k},2)?');
});

test('the person to find is not a chip, which would show the answer', async () => {
  const { task } = (await resolve(ask, worded(FIND_IKE, '{person} is {distances}.'))).question;
  expect([plain(task), chips(task)]).toEqual(['Ike is 4 links from Ada and 4 links from Bo.', [0, 1]]);
});

test.for([
  [IKE, 'Single out Ike. Likeable Ike’s secret!', 'Single out {person}. Likeable {person}’s secret!'],
  [{ ...IKE, person: '李明' }, '找出李明。', '找出{person}。'],
  [MU, 'Bo and Ada attack. Which one is μ?', '{attackers} attack. Which one is μ?'],
  [REACH, 'Reach μ ≥ 3, so k=3.', 'Reach μ ≥ {k}, so k={k}.'],
  [GUARANTEE, 'It is (k,2)-anonymous: ℓ = 2.', 'It is (k,{l})-anonymous: ℓ = {l}.'],
  [{ kind: 'defend' }, 'Stop any single attacker.', 'Stop any single attacker.'],
])('a wording goes to other networks with placeholders: %#', ([question, typed, text]) => {
  const slide = worded(question, typed);
  expect(wordsForVariant(slide, slide.question).wording).toEqual({ text });
  expect(wordingWarnings([slide])).toEqual(text === typed ? [] : [expect.stringContaining(`“${text}”`)]);
});

test.for([
  [IKE, 'Single out Ike without Bo.', '“Bo”'],
  [IKE, 'Single out IKE.', '“Ike”'],
  [IKE, 'Valjean looks for {person}.', '“Jean Valjean”'],
  [IKE, 'Ine\u0301s looks for {person}.', '“Inés”'],
  [IKE, 'Start at B.', '“B”'],
  [{ ...IKE, person: '7' }, 'Single out 7.', '“7”'],
  [{ ...IKE, person: 'Di' }, 'Single out Di, not Di Lee.', '“Di”'],
  [IKE, 'Single out {person} with one attacker.', '“one attacker”'],
  [MU, 'Ada attacks. What is μ?', '“Ada”'],
  [MU, 'Ada is far from Bo.', '“Ada”'],
  [MU, 'Of these 10 people, how many hide?', '“10”'],
  [MU, 'Two attackers. What is μ?', '“Two”'],
  [REACH, 'Reach μ ≥ 30.', '“30”'],
  [REACH, 'Reach μ ≥ {k} with 3 attackers.', '“3”'],
  [REACH, 'Reach the aim.', 'needs {k}'],
  [GUARANTEE, 'What is k against a couple?', 'needs {l}'],
  [FIND_IKE, 'Where is Ike?', 'needs {distances}'],
  [FIND_IKE, 'Ike is {distances}, and linked to Ada and Bo.', '“Ada”'],
])(
  'a wording that may be false elsewhere gives the usual task, and the teacher is told why: %#',
  async ([question, typed, why]) => {
    const slide = worded(question, typed);
    expect((await varied(ask, slide, new Rng(1), 2)).question.wording).toBeUndefined();
    const [warning, ...others] = wordingWarnings([newSlide(DOC, { caption: 'Bo has 4 friends.' }), slide]);
    expect([warning, others]).toEqual([expect.stringMatching(/^Slide 2: .* the usual task/), []]);
    expect(warning).toContain(why);
  },
);

test('a variant has its own person and k in the teacher’s words, from version 2 on', async () => {
  for (let seed = 0; seed < 6; seed++) {
    const reach = await varied(ask, worded(REACH, 'Get μ ≥ 3.'), new Rng(seed), 2);
    expect(plain((await resolve(ask, reach)).question.task)).toBe(`Get μ ≥ ${reach.question.k}.`);
    const single = await varied(ask, worded(IKE, undefined, { caption: 'Poor Ike.' }), new Rng(seed), 2);
    expect(plain((await resolve(ask, single)).caption)).toBe(`Poor ${single.question.person}.`);
  }
  const old = await varied(ask, worded(IKE, 'Go.', { caption: 'Look.' }), new Rng(1), 1);
  expect([old.caption, old.question.wording]).toEqual(['', undefined]);
});

test('a caption about a picture that the variant does not show is left out', async () => {
  const slide = worded(MU, undefined, { caption: 'Red is exposed.', exhibit: { kind: 'exposure' } });
  expect((await varied(ask, slide, new Rng(1), 2)).caption).toBe('');
  expect(wordingWarnings([slide])).toEqual([expect.stringContaining('do not get your caption')]);
  const copy = await studentsCopy(ask, { ...newDeck('A', [slide]), variants: true, feedback: false });
  expect((await varied(ask, copy.slides[0], new Rng(1), 2)).caption).toBe('');
});

test('a students’ copy without names gives the same words as the teacher’s slide', async () => {
  const slide = worded(FIND_IKE, 'Ike is {distances}.', { caption: 'Inés is popular.' });
  const copy = await FIND.withoutKey(ask, slide, slide.question);
  const variant = await varied(ask, copy, new Rng(1), 2);
  expect([variant.caption, variant.question.wording]).toEqual(['', '{person} is {distances}.']);
  const unchecked = { ...copy, question: { ...copy.question, named: undefined } };
  expect((await varied(ask, unchecked, new Rng(1), 2)).caption).toBe('');
});

test('a printed variant has the teacher’s wording, on the network that its number always gave', async () => {
  const deck = { ...newDeck('A', [worded(IKE, 'Unmask Ike.')]), variants: true };
  const [{ items }] = await paperSheets(ask, deck, { count: 1, isKey: false });
  const { slide } = await slideFor(ask, deck, 0, { name: 'Variant 1', homework: homeworkId(deck) });
  expect([items[0].task, items[0].scene.network]).toEqual([`Unmask ${slide.question.person}.`, slide.doc.network]);
});
