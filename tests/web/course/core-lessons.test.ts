// The parts of the first seven lessons that a student could once pass without their idea.
import { expect, test } from 'vitest';
import { freshBuildOf, partsOf, taskOf } from '../../../web/course/lesson';
import { CORE } from '../../../web/course/syllabus';
import { plain } from '../../../web/i18n/translate';
import { addFalseLinks } from '../../../web/model/edits';
import { Rng } from '../../../web/model/rng';
import { graphOf } from '../../../web/slides/questions/kind';
import { ask } from '../in-process';
import { JARGON, markOf, nodesOf, termsIn, textsOf } from './course-text';
import { lazyStudents } from './lazy-students';

const lessonCalled = (id) => CORE.find((lesson) => lesson.id === id);
const partOf = (lesson, id) => partsOf(lessonCalled(lesson)).find((part) => part.id === id);
const tasksOf = (build, count) => Promise.all(Array.from({ length: count }, (_, run) => taskOf(ask, build, `${run}`)));

async function countRight(slide, replies) {
  const marks = await Promise.all(replies.map((nodes) => markOf(slide, { nodes })));
  return marks.filter((mark) => mark === 'right').length;
}

test('the worst attacker is one person, who is found with one try, no crowds on show and no rule of thumb', async () => {
  const { build, inARow } = partOf('guarantee', 'worst');
  const slides = await tasksOf(build, 12);
  for (const slide of slides) {
    const people = nodesOf(slide).map((node) => [node]);
    expect(await countRight(slide, people)).toBe(1);
    expect(people.length ** -inARow).toBeLessThan(0.02);
    expect(slide.question).toMatchObject({ input: { kind: 'person' }, step: { hidesCrowds: true } });
  }
  for (const [habit, replyTo] of Object.entries(lazyStudents(slides, new Rng(1)))) {
    const marks = await Promise.all(slides.map((slide) => markOf(slide, replyTo(slide))));
    expect.soft(marks.filter((mark) => mark === 'right').length / slides.length, habit).toBeLessThan(0.34);
  }
});

test('no single attacker, and at most one pair in ten, passes the attack on a defended network', async () => {
  const { build, fresh } = partOf('defence', 'two-attackers');
  for (const slide of [...(await tasksOf(build, 1)), ...(await tasksOf(fresh, 4))]) {
    const nodes = nodesOf(slide);
    const pairs = nodes.flatMap((first) => nodes.slice(first + 1).map((second) => [first, second]));
    const right = await countRight(slide, pairs);
    expect(right).toBeGreaterThan(0);
    expect(right / pairs.length).toBeLessThanOrEqual(0.1);
    expect(
      await countRight(
        slide,
        nodes.map((node) => [node]),
      ),
    ).toBe(0);
  }
});

test('in the worked repair, the link that is said to work does, and the other two do not', async () => {
  const { doc, steps, question } = await taskOf(ask, partOf('defence', 'worked-repair').build, '');
  const guarantees = [];
  for (const { preview } of [steps[1], steps[2], question.step]) {
    const graph = graphOf(addFalseLinks(doc, preview.added));
    guarantees.push((await ask('anonymity', { graph, l: 1 })).kLowerBound);
  }
  expect(guarantees).toEqual([1, 2, 1]);
});

test('the task that asks for one more attacker takes one person, so a second pick replaces the first', async () => {
  for (const { question } of await tasksOf(lessonCalled('guarantee').skills[0].build, 3))
    expect(question.input.kind).toBe('person');
});

test.for(CORE.map((lesson) => [lesson.id, lesson]))(
  '%s: each part has fresh tasks, which use no term from a later part',
  async ([, lesson]) => {
    for (const [place, part] of lesson.parts.entries()) {
      if (part.inARow) continue;
      const later = lesson.parts.slice(place + 1).flatMap(({ teaches }) => teaches);
      const fresh = await tasksOf(freshBuildOf(lesson, part), 2);
      const all = [await taskOf(ask, part.build, ''), ...fresh];
      expect(new Set(all.map(({ doc }) => JSON.stringify(doc.network))).size, part.id).toBe(3);
      const texts = await textsOf(fresh[0]);
      expect(termsIn(texts).filter((term) => later.includes(term))).toEqual([]);
      expect(texts.filter((text) => JARGON.test(text))).toEqual([]);
      expect(await markOf(fresh[0], fresh[0].question.key.reply), part.id).toBe('right');
    }
  },
);

test('a caption that gets a screen of its own is shown with the question too', async () => {
  const { steps, question } = await taskOf(ask, partOf('guarantee', 'distances-only').build, '');
  expect(plain(question.reminder)).toContain('(3,1)-anonymous');
  expect(question.reminder).toEqual(steps.at(-1).words);
});
