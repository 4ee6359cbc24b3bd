// What the lessons on publishing say in words is true of the numbers that they show.
import { expect, test } from 'vitest';
import { partsOf, taskOf } from '../../../web/course/lesson';
import { quizRound } from '../../../web/course/quiz';
import { ALGORITHMS, CORE, endsCourse, LESSONS, PUBLISHING, QUIZZES } from '../../../web/course/syllabus';
import { toGraph } from '../../../web/engine/types';
import { plain } from '../../../web/i18n/translate';
import { hasEdge, linkedTo } from '../../../web/model/network';
import { ask } from '../in-process';
import { markOf, nodesOf } from './course-text';

const TURNS = [...Array(8).keys()];
const lessonCalled = (id) => LESSONS.find((lesson) => lesson.id === id);
const partOf = (lesson, part) => taskOf(ask, lessonCalled(lesson).parts.find(({ id }) => id === part).build, '');
const checksOf = (lesson) =>
  Promise.all(TURNS.map((turn) => taskOf(ask, lessonCalled(lesson).skills[0].build, '', turn)));
const numbersIn = ({ sidePanel }) => sidePanel.rows.map((row) => row.slice(1).map((cell) => Number.parseInt(cell, 10)));
const sum = (values) => values.reduce((total, value) => total + value, 0);

test('the earlier quizzes keep their questions, and only the new quiz ends the course', () => {
  const asked = (lessons) => quizRound('quiz', lessons, 'seed', 0).skills.map(({ id }) => id);
  expect(asked(QUIZZES.quiz.lessons)).toEqual(asked([...CORE, ...ALGORITHMS]));
  expect(Object.keys(QUIZZES).filter(endsCourse)).toEqual(['publishing-quiz']);
});

test('no number depends on the clock, and no trial is undecided', async () => {
  async function checked(name, request) {
    expect(request.timeLimit, name).toBeUndefined();
    const answer = await ask(name, request);
    if (name === 'plantedTrials')
      expect([answer.runs, answer.exact.undecided, answer.tolerant.undecided]).toEqual([request.runs, 0, 0]);
    return answer;
  }
  for (const { build } of [...PUBLISHING.flatMap(partsOf), lessonCalled('defence').parts.at(-1)])
    await taskOf(checked, build, '');
});

test('the core’s repair stops some planted attacks, but not all', async () => {
  const [before, after] = (await partOf('defence', 'attack-again')).question.step.sidePanel.bars;
  expect(after.share).toBeGreaterThan(0.2);
  expect(after.share).toBeLessThan(before.share - 0.2);
});

test('the karate club’s tables have the known counts', async () => {
  const { steps, question } = await partOf('knowledge', 'compare');
  expect([steps.flatMap(numbersIn).flat(), question.key.reply.number]).toEqual([[6, 23, 16, 23, 3, 25, 29], 23]);
});

test('exactly one person fits the signature in a task', async () => {
  for (const slide of await checksOf('knowledge')) {
    const { network } = slide.doc;
    const task = plain(slide.question.task);
    const [, ...told] = task.replace('no links', '0').match(/\d+/g).map(Number);
    const fitting = nodesOf(slide).filter((node) => {
      const friends = linkedTo(network, node);
      const signature = task.includes('degrees')
        ? friends.map((friend) => linkedTo(network, friend).length).sort()
        : [network.edges.filter((link) => link.every((end) => friends.includes(end))).length];
      return friends.length === 3 && `${signature}` === `${told}`;
    });
    expect(fitting).toEqual(slide.question.key.reply.nodes);
  }
});

test('a link is right exactly if it leaves no degree to one person', async () => {
  for (const slide of await checksOf('stronger-defences')) {
    const [nodes, { network }] = [nodesOf(slide), slide.doc];
    const missing = nodes
      .flatMap((to) => nodes.slice(0, to).map((from) => [from, to]))
      .filter((link) => !hasEdge(network, link));
    for (const link of missing) {
      const degrees = nodes.map((node) => linkedTo(network, node).length + Number(link.includes(node)));
      const works = degrees.every((degree) => degrees.indexOf(degree) !== degrees.lastIndexOf(degree));
      expect(await markOf(slide, { links: [link] })).toBe(works ? 'right' : 'wrong');
    }
    expect(await markOf(slide, { links: missing })).toBe('wrong');
  }
});

test('the deviation is the sum of the differences in the table, in fresh tasks too', async () => {
  const { build, fresh } = lessonCalled('stronger-defences').parts.find(({ id }) => id === 'tolerant');
  for (const [turn, each] of [build, fresh, fresh, fresh].entries()) {
    const { step, key } = (await taskOf(ask, each, '', turn)).question;
    const [planted, published] = numbersIn(step);
    expect(sum(planted.map((degree, account) => Math.abs(degree - published[account])))).toBe(key.reply.number);
  }
});

test('the tolerant search survives (3,1)-anonymity, and no search beats 1 in 2 under 2-symmetry', async () => {
  const [, , [exact, tolerant], symmetry] = numbersIn((await partOf('stronger-defences', 'compare')).question.step);
  expect(Math.max(exact, ...symmetry)).toBeLessThan(50);
  expect(tolerant).toBeGreaterThan(50);
});

test('the 2-symmetric example is only (1,1)-anonymous', async () => {
  const graph = toGraph((await partOf('stronger-defences', 'symmetry-and-distances')).doc.network);
  expect((await ask('passiveRisk', { graph, attacker: 'structure' })).singledOut).toEqual([]);
  expect((await ask('anonymity', { graph, l: 1 })).worst.mu).toBe(1);
});

test('more noise stops more attacks, until most published links are false', async () => {
  const rows = numbersIn((await partOf('noise', 'price')).question.step);
  for (const column of [0, 1].map((place) => rows.map((row) => row[place])))
    expect(column).toEqual([...new Set(column)].sort((a, b) => b - a));
  expect(rows.at(-1)[1]).toBeLessThan(50);
});

test('the averages in the tasks on noise are those of the engine’s noise', async () => {
  const draws = [...Array(400).keys()];
  for (const { doc, question } of await checksOf('noise')) {
    const odds = Number(/1 time in (\d+)/.exec(plain(question.task))[1]);
    const graph = toGraph(doc.network);
    const isFactor = plain(question.input.label) === 'Factor';
    const epsilon = Math.log(isFactor ? question.key.reply.number : odds - 1);
    const releases = await Promise.all(
      draws.map((seed) => ask('release', { graph, defence: { method: 'noise', epsilon, seed } })),
    );
    const mean = (count) => sum(releases.map(count)) / draws.length;
    if (isFactor) expect(mean(({ removed }) => removed.length) / doc.network.edges.length).toBeCloseTo(1 / odds, 1);
    else {
      const isFalse = plain(question.input.label) === 'False links';
      expect(mean(({ added, released }) => (isFalse ? added : released.edges).length)).toBeCloseTo(
        question.key.reply.number,
        0,
      );
    }
  }
});
