import { expect } from 'vitest';
import { freshBuildOf, partsOf, sequenceOf, taskOf } from '../../web/course/lesson';
import { LESSONS } from '../../web/course/syllabus';
import { STUDY_GROUP } from '../../web/examples/study-group';
import { linkedTo } from '../../web/model/network';
import { ask } from '../web/in-process';
import { AXE, axeFaults } from './accessibility';
import { give, reachQuestion } from './answering';
import { test } from './fixture';

/** A part of a lesson with seed 1: its address, and its tasks by run. */
function partAt(site, lessonId, partId) {
  const lesson = LESSONS.find(({ id }) => id === lessonId);
  const place = partsOf(lesson).findIndex(({ id }) => id === partId);
  const part = partsOf(lesson)[place];
  const buildOf = (run) => (run > 0 && !part.inARow ? freshBuildOf(lesson, part) : part.build);
  return {
    url: `${site.url}#lesson=${lessonId}&seed=1&part=${place + 1}`,
    task: (run = 0, turn = 0) => taskOf(ask, buildOf(run), `${sequenceOf('1', lesson, part)} ${run}`, turn),
  };
}

async function showAnswer(user, { question }) {
  for (const place of question.hints.keys()) {
    expect(await user.button('Show the answer').count()).toBe(0);
    await user.press('Hint');
    await user.sees(`Hint ${place + 1} of ${question.hints.length}`);
  }
  await user.press('Show the answer');
  await user.button('Check').waitFor({ state: 'detached' });
}

async function solve(user, slide) {
  await reachQuestion(user, slide);
  await give(user, slide, slide.question.key.reply);
  await user.press('Check');
  await user.page.locator('.feedback .good').waitFor();
}

const partsDone = (user) => user.page.locator('.dots .done').count();

test('after the last hint comes the answer, and then only a fresh task finishes the part', async ({ arrive, site }) => {
  const { url, task } = partAt(site, 'privacy', 'k-anonymity');
  const user = await arrive({ url });
  const own = await task();
  await reachQuestion(user, own);
  await showAnswer(user, own);
  await user.sees('Answer: 4.', '.feedback');
  // A reload does not make the shown answer count.
  await user.page.reload();
  await user.sees('You have seen this answer');
  await solve(user, own);
  expect(await partsDone(user)).toBe(0);
  await user.press('Try a new task');
  await user.sees('Solve this new task');
  await showAnswer(user, await task(1));
  await user.press('Try a new task');
  await user.page.reload();
  await solve(user, await task(2));
  await expect.poll(() => partsDone(user)).toBe(1);
});

test('an answer that is shown in the closing check ends the run', async ({ arrive, site }) => {
  const { url, task } = partAt(site, 'passive', 'check');
  const user = await arrive({ url });
  await solve(user, await task());
  await user.press('Next task');
  await user.sees('(2 of 2)');
  await showAnswer(user, await task(0, 1));
  await user.press('Try a new task');
  await user.sees('(1 of 2)');
  expect(await partsDone(user)).toBe(0);
});

test('an answer that the projector has shown does not count', async ({ arrive, site }) => {
  const user = await arrive({ url: partAt(site, 'privacy', 'k-anonymity').url });
  await user.press('Present');
  await user.sees('What is k for this table?', '.projector');
  await user.keys('PageDown');
  await user.page.locator('.answer-key').waitFor();
  await user.keys('Escape');
  await user.sees('You have seen this answer');
});

/** Presses Tab until the control has the focus, and then Enter. */
async function pressByKeyboard(user, control) {
  await control.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return user.keys('Enter');
    await user.keys('Tab');
  }
  throw new Error('Tab does not reach the control.');
}

async function openTable(user) {
  await pressByKeyboard(user, user.page.getByText('The network as a table'));
  await user.page.locator('.network-table tbody tr').first().waitFor();
}

async function answerByKeyboard(user, names) {
  const table = user.page.locator('.scroller table').last();
  for (const name of names) await pressByKeyboard(user, table.getByRole('button', { name, exact: true }));
  await pressByKeyboard(user, user.button('Check'));
  await user.page.locator('.feedback .good').waitFor();
}

const rowsOf = (user) =>
  user.readAll('.network-table tbody tr', (rows) =>
    rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)),
  );

test.for([
  ['people', 'crowds', 'crowd'],
  ['attackers', 'defence', 'two-attackers'],
  ['links', 'defence', 'check'],
])('the keyboard alone picks %s in the network’s table', async ([, lesson, part], { arrive, site }) => {
  const { url, task } = partAt(site, lesson, part);
  const [user, { doc, question }] = [await arrive({ url, script: AXE }), await task()];
  const { names } = doc.network;
  await openTable(user);
  for (const [name, neighbours] of await rowsOf(user))
    expect(neighbours.replaceAll(' (false link)', '').split(', ')).toEqual(
      linkedTo(doc.network, names.indexOf(name))
        .map((node) => names[node])
        .sort(),
    );
  expect(await axeFaults(user)).toEqual([]);
  const { nodes, links } = question.key.reply;
  await answerByKeyboard(
    user,
    (nodes ?? links.flat()).map((node) => names[node]),
  );
});

test('the keyboard alone picks records', async ({ arrive, site }) => {
  const { url, task } = partAt(site, 'privacy', 'check');
  const user = await arrive({ url });
  await answerByKeyboard(
    user,
    (await task()).question.key.reply.nodes.map((row) => `${row + 1}`),
  );
});

test('where names are hidden, the table shows none, and is enough to work out the answer', async ({ arrive, site }) => {
  const user = await arrive({ url: partAt(site, 'fingerprints', 'distance').url });
  await openTable(user);
  const rows = await rowsOf(user);
  expect(STUDY_GROUP.network.names.filter((name) => rows.join().includes(name))).toEqual(['Bo']);
  expect(rows.flatMap(([, , marks]) => marks || [])).toEqual(['attacker']);
  let [layer, reached] = [['Bo'], ['Bo']];
  for (let left = Number(/\d/.exec(await user.text('.task'))[0]); left > 0; left--) {
    const next = rows.flatMap(([name, neighbours]) => (layer.includes(name) ? neighbours.split(', ') : []));
    layer = [...new Set(next)].filter((name) => !reached.includes(name));
    reached = [...reached, ...layer];
  }
  await answerByKeyboard(user, layer);
});

test('homework without feedback is answered in the table too, and shows no hidden name', async ({ user, arrive }) => {
  const slides = [{ network: 0, attackers: [8], question: { kind: 'find', person: 'Jane' } }];
  const deck = { format: 'antidim-deck', version: 1, feedback: false, networks: [{ example: 'kite' }], slides };
  await user.openFile('deck.json', Buffer.from(JSON.stringify(deck)));
  await user.press('Homework');
  await user.press('Set the homework');
  const student = await arrive({ url: await user.field('Link').inputValue() });
  await student.field('Your name, as your teacher knows it').fill('Ada');
  await student.press('Begin');
  await openTable(student);
  const rows = await rowsOf(student);
  expect(rows.map(([name]) => name).filter((name) => !/^unnamed \d+$/.test(name))).toEqual(['Ike']);
  const [name] = rows.find(([, neighbours]) => neighbours === 'Ike');
  await pressByKeyboard(student, student.button(name));
  await student.page.reload();
  await student.page.getByRole('button', { name, pressed: true }).waitFor();
});

test('a second pick for the second attacker replaces the first, and costs no try', async ({ arrive, site }) => {
  const user = await arrive({ url: partAt(site, 'guarantee', 'check').url });
  for (let turn = 0; turn < 2; turn++) {
    const slide = await partAt(site, 'guarantee', 'check').task(0, turn);
    const { step, key } = slide.question;
    const taken = [step.victim, ...step.preview.attackers, ...key.reply.nodes];
    await reachQuestion(user, slide);
    await user.clickNode([...slide.doc.network.names.keys()].find((node) => !taken.includes(node)));
    await solve(user, slide);
    await user.press('Next task');
  }
});
