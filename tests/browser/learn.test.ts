// The tasks are made again here from the link's seed, so that the tests know a wrong reply and a right one.

import { expect } from 'vitest';
import { partsOf, taskOf } from '../../web/course/lesson';
import { quizRound } from '../../web/course/quiz';
import { ALGORITHMS, CORE, PUBLISHING } from '../../web/course/syllabus';
import { translate } from '../../web/i18n/translate';
import { hashOf, Rng } from '../../web/model/rng';
import { measure } from '../../web/slides/questions/kind';
import { fittingReply } from '../../web/slides/replies';
import { networkOf } from '../../web/slides/resolved';
import { ask } from '../web/in-process';
import { cutOff, give, outOfSight, reachQuestion } from './answering';
import { test } from './fixture';

const SIZES = {
  desktop: { reducedMotion: 'reduce' },
  phone: { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
};
const slideFor = (build, seed, run, turn) => taskOf(ask, build, `${hashOf(seed)} ${run}`, turn);

async function wrongReply(slide) {
  const { question } = slide;
  const nodes = [...(question.input.options ?? networkOf(slide, question.step).names).keys()];
  const tries = nodes.flatMap((first) => nodes.map((second) => [first, second]));
  const unpickable =
    question.input.kind === 'person'
      ? [question.step.victim, ...(question.step.preview?.attackers ?? slide.doc.attackers)]
      : [];
  for (const [first, second] of tries) {
    if (unpickable.includes(second)) continue;
    const reply = fittingReply(slide, { number: second, nodes: [second], links: [[first, second]] });
    if (reply && (await question.judge(ask, reply)).mark === 'wrong') return reply;
  }
  throw new Error('Every simple reply is accepted.');
}

async function attempt(user, slide, reply, look, earlier) {
  await give(user, slide, reply, earlier);
  await user.press(reply.impossible ? 'It is impossible' : 'Check');
  await user.page.locator(`.feedback .${look}`).waitFor();
  await expect.poll(() => outOfSight(user)).toEqual([]);
}

async function finish(user, lesson, seed) {
  for (const { id, build, inARow } of partsOf(lesson)) {
    let runs = 0;
    async function next(turn) {
      const slide = await slideFor(build, seed, `${lesson.id} ${id} ${runs}`, turn);
      await reachQuestion(user, slide);
      await expect.poll(() => cutOff(user)).toEqual([]);
      return slide;
    }
    const first = await next(0);
    const mistake = await wrongReply(first);
    await attempt(user, first, mistake, 'error');
    if (!inARow) {
      expect(await user.page.locator('.onward').count()).toBe(0);
      await attempt(user, first, first.question.key.reply, 'good', mistake);
      await user.press('Next');
    }
    runs++;
    for (let turn = 0; turn < (inARow ?? 0); turn++) {
      await user.press(turn === 0 ? 'Try a new task' : 'Next task');
      const slide = await next(turn);
      await attempt(user, slide, slide.question.key.reply, 'good');
    }
    if (inARow && id !== 'check') await user.press('Next');
  }
}

const SECTIONS = { core: CORE, algorithms: ALGORITHMS, 'section on publishing': PUBLISHING };

// The lessons of a section share a tab, since loading the page takes a good part of a lesson's time.
test.for(Object.keys(SIZES).flatMap((size) => Object.keys(SECTIONS).map((section) => [section, size])))(
  'every lesson of the %s is finished at %s size, with a wrong try and a right one in every part',
  { timeout: 600_000 },
  async ([section, size], { arrive, site }) => {
    const user = await arrive(SIZES[size]);
    for (const lesson of SECTIONS[section]) {
      await user.visit(`${site.url}#lesson=${lesson.id}&seed=${size}`);
      await finish(user, lesson, size).catch((cause) => {
        throw new Error(`The lesson ${lesson.id} was not finished.`, { cause });
      });
      await user.button(/Next lesson|Go to the (quiz|summary)/).waitFor();
      await user.press('All lessons');
      await user.sees(`${translate(lesson.summary)} Done.`);
    }
  },
);

test('the picture is fitted to its own size, not to one that it had halfway through a render', async ({
  arrive,
  site,
}) => {
  const user = await arrive({ url: `${site.url}#lesson=hardness`, ...SIZES.phone });
  for (const button of ['Part 3', 'Next', 'Next']) await user.press(button);
  await user.sees('is equal to the size of a smallest cover');
  await user.press('Next');
  await user.button('Check').waitFor();
  const before = await user.nodeAt(0);
  await user.press('Back');
  await user.nodeAt(0);
  // Cytoscape forgets its size on a timer of its own. Here that falls just before the question replaces the text.
  await user.button('Next').evaluate((next) => {
    document.querySelector('.cytoscape')._cyreg.cy.resize();
    next.click();
  });
  await user.button('Check').waitFor();
  expect(await user.nodeAt(0)).toEqual(before);
});

test('a low picture of few people leaves room for a name above and below them', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=set-cover&seed=1`, ...SIZES.phone });
  await user.press('Next');
  await user.button('Check').waitFor();
  const [guide, language] = [await user.nodeAt(0), await user.nodeAt(5)];
  const middles = await user.readAll('.picture .name', (all) =>
    all.map((name) => name.getBoundingClientRect()).map(({ top, bottom }) => (top + bottom) / 2),
  );
  expect(middles).toHaveLength(11);
  expect(middles.filter((y) => y > guide.y + 5 && y < language.y - 5)).toEqual([]);
});

test('a slide that goes on below says so, until its end is in sight', async ({ arrive, site }) => {
  const user = await arrive({
    url: `${site.url}#lesson=at-least`,
    ...SIZES.phone,
    viewport: { width: 320, height: 380 },
  });
  await user.button(/More below/).waitFor();
  await user.page.locator('.scroller').evaluate((text) => text.scrollTo(0, text.scrollHeight));
  await user.button(/More below/).waitFor({ state: 'detached' });
});

test('a formula stays on one line, however narrow the text', async ({ user }) => {
  await user.sees('(μ = 1)');
  const lineCounts = await user.readAll('.verdict .muted', ([sentence]) => {
    const formula = new Range();
    formula.setStartBefore([...sentence.querySelectorAll('.term')].findLast(({ textContent }) => textContent === 'μ'));
    const texts = document.createTreeWalker(sentence, NodeFilter.SHOW_TEXT);
    while (!texts.nextNode().data.includes(')'));
    formula.setEnd(texts.currentNode, texts.currentNode.data.indexOf(')') + 1);
    return Array.from({ length: 60 }, (_, step) => {
      sentence.style.width = `${100 + 4 * step}px`;
      return Math.round(formula.getBoundingClientRect().height / sentence.querySelector('.term').offsetHeight);
    });
  });
  expect(new Set(lineCounts)).toEqual(new Set([1]));
});

test('a reload returns to the part that was open, and never to a lesson that was left', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=crowds&seed=1` });
  await user.press('Part 3');
  await user.page.reload();
  await user.page.locator('[aria-label="Part 3"][aria-current]').waitFor();
  await user.press('Part 4');
  const task = (run, turn) => slideFor(CORE[4].skills[0].build, '1', `crowds check ${run}`, turn);
  const [first, second] = [await task(0, 0), await task(0, 1)];
  await reachQuestion(user, first);
  await attempt(user, first, first.question.key.reply, 'good');
  // A streak outlasts a reload, and so does a miss.
  await user.page.reload();
  await user.sees('(2 of 2)');
  await attempt(user, second, await wrongReply(second), 'error');
  // The picture keeps the student's try until they ask for the answer, and then says which it shows.
  await user.sees('chosen', '.legend');
  await user.press('Show the answer');
  await user.sees('Answer: ', '.feedback');
  await user.sees('the answer', '.legend');
  await user.page.reload();
  await user.sees('(1 of 2)');
  await reachQuestion(user, await task(1, 0));
  await user.press('All lessons');
  await user.page.reload();
  await user.sees('The core, for anybody');
});

test('the attackers that were tried for a guarantee stay listed, and feedback leaves the answer in sight', async ({
  arrive,
  site,
}) => {
  const user = await arrive({ url: `${site.url}#lesson=guarantee&seed=1`, ...SIZES.phone });
  await user.press('Part 2');
  const slide = await slideFor(CORE[5].parts[1].build, '1', '', 0);
  await reachQuestion(user, slide);
  const tried = [];
  for (const [node, name] of slide.doc.network.names.entries()) {
    await user.tapNode(node);
    tried.push(`${(await measure(ask, slide.doc, [node])).mu} for ${name}`);
    await expect.poll(() => user.text('.live')).toBe(`So far, μ is ${tried.join(', ')}.`);
  }
  await attempt(user, slide, { number: 9 }, 'error');
  const [task, field] = await user.readAll('.task, #reply input', (all) =>
    all.map((part) => part.getBoundingClientRect().toJSON()),
  );
  expect(field.top).toBeGreaterThanOrEqual(task.bottom);
  // The attacker in the answer's picture is no try of the student's.
  await attempt(user, slide, slide.question.key.reply, 'good');
  await user.sees('in a smallest crowd', '.legend');
  expect(await user.text('.live')).toBe(`So far, μ is ${tried.join(', ')}.`);
});

test('a pick of the victim as the next attacker costs no try', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=practice-greedy-step&seed=1` });
  const { build } = ALGORITHMS.find(({ id }) => id === 'single-out').skills[0];
  const slide = await slideFor(build, '1', 'greedy-step', 0);
  await reachQuestion(user, slide);
  await user.clickNode(slide.question.step.victim);
  await user.sees('You cannot pick the victim or an attacker');
  await user.press('Check');
  await user.sees('Pick a person in the picture first.');
});

test('a seed gives the same task on reopening, in Share and in Present, and a task that was presented does not count', async ({
  arrive,
  site,
}) => {
  const user = await arrive({ url: `${site.url}#lesson=crowds&seed=monday` });
  const task = (run, turn) => slideFor(CORE[4].skills[0].build, 'monday', `crowds check ${run}`, turn);
  const people = async (run, turn) => (await task(run, turn)).doc.network.names.length;
  for (const button of ['Part 2', 'Part 4', 'All lessons']) await user.press(button);
  await user.visit(`${site.url}#lesson=crowds&seed=monday`);
  await reachQuestion(user, await task(0, 0));
  const drawn = await user.drawn();
  await user.press('Share');
  expect(await user.field('Link').inputValue()).toContain('#lesson=crowds&seed=monday');
  await user.keys('Escape');
  await user.press('Present');
  await user.page
    .locator('.projector .people > g')
    .nth((await people(0, 0)) - 1)
    .waitFor();
  const places = (nodes) => nodes.map(({ x, y }) => [x, y]);
  await expect.poll(async () => places(await user.drawn())).toEqual(places(drawn));
  await user.page.goBack();
  const second = await task(1, 0);
  await reachQuestion(user, second);
  // A double click on Check stays with the feedback, and Back and Forward keep the run.
  await give(user, second, second.question.key.reply);
  await user.button('Check').click();
  await user.button('Next task').click({ trial: true });
  await user.page.mouse.down({ clickCount: 2 });
  await user.page.mouse.up({ clickCount: 2 });
  await user.settle();
  expect(await user.page.locator('.feedback .good').count()).toBe(1);
  await user.page.goBack();
  await user.sees('The core, for anybody');
  await user.page.goForward();
  await user.sees('(2 of 2)');
});

test('the quiz outlasts a reload and says what to revisit, and practice goes on with new networks', async ({
  arrive,
  site,
}) => {
  const user = await arrive({ url: `${site.url}#lesson=core-quiz&seed=1` });
  const rng = new Rng(hashOf('1'));
  const asked = rng.shuffled(CORE).map(({ skills }) => rng.pick(skills));
  for (const [place, { build }] of asked.entries()) {
    const slide = await slideFor(build, '1', `core-quiz ${place}`);
    await reachQuestion(user, slide);
    if (place === 2) await attempt(user, slide, await wrongReply(slide), 'error');
    else await attempt(user, slide, slide.question.key.reply, 'good');
    // A reload keeps the questions and the marks, and gives no second try.
    if (place === 2) await user.page.reload();
    else await user.press(place + 1 < asked.length ? 'Next' : 'See the result');
  }
  await user.sees(`${CORE.length - 1} of ${CORE.length} right`);
  const { id, title, build } = asked[2];
  expect(await user.texts('.revisit p')).toEqual([translate(title)]);
  await user.press('Practise');
  await user.page.goBack();
  await user.sees(`${CORE.length - 1} of ${CORE.length} right`);
  const restarted = await arrive({ context: user.page.context(), url: `${site.url}#tab=learn` });
  await restarted.sees(`Your last result: ${CORE.length - 1} of ${CORE.length} right`);
  await user.page.bringToFront();
  await user.visit(`${site.url}?#lesson=practice-${id}&seed=1`);
  for (const round of [0, 1]) {
    const slide = await slideFor(build, '1', id, round);
    await reachQuestion(user, slide);
    await attempt(user, slide, slide.question.key.reply, 'good');
    await user.press('Next task');
  }
  await user.sees('you have solved 2 of 2');
});

test('the quiz on publishing ends the course', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=publishing-quiz&seed=1` });
  for (const [place, { build }] of quizRound('publishing-quiz', PUBLISHING, '1', 0).skills.entries()) {
    const slide = await slideFor(build, '1', `publishing-quiz ${place}`);
    await reachQuestion(user, slide);
    await attempt(user, slide, slide.question.key.reply, 'good');
    await user.press(place + 1 < PUBLISHING.length ? 'Next' : 'See the result');
  }
  await user.sees('You have reached the end of the course.');
  expect(await user.button('Go to the next lesson').count()).toBe(0);
});

test('a tap on a name picks its person, and the rule about tries waits for the task', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=guarantee&seed=1`, ...SIZES.phone });
  await user.sees('so nobody is singled out');
  expect(await user.text('.scroller')).not.toContain('one try');
  await user.press('Next');
  await user.sees('one try');
  await user.nodeAt(0);
  const name = user.page.locator('.picture .name[data-node="0"]');
  const [{ x, y, width, height }, text] = [await name.boundingBox(), await name.textContent()];
  // The corner of the name that is farthest from the circle is out of a finger's reach of it.
  const centre = await user.nodeAt(0);
  const far = (start, size, from) => (start + size / 2 < from ? start + 2 : start + size - 2);
  await user.page.touchscreen.tap(far(x, width, centre.x), far(y, height, centre.y));
  await user.press('Check');
  await user.sees(text, '.feedback');
});

test('on a phone, a playback shows its words and its line of pseudocode, and says that more follows', async ({
  arrive,
}) => {
  const user = await arrive(SIZES.phone);
  for (const button of ['Solve', 'Step through', 'Start', 'Step forward', 'Step forward']) await user.press(button);
  await user.button(/More below/).waitFor();
  const bottoms = await user.readAll('.scroller, .current-line, .narration', (all) =>
    all.map((part) => part.getBoundingClientRect().bottom),
  );
  expect(Math.max(...bottoms)).toBe(bottoms[0]);
  expect(await user.text('.current-line')).toContain(await user.text('.listing [aria-current]'));
});
