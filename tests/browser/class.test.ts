// A class of 30, from setting the homework to Moodle's worksheet. The expected grades are worked out here, from the
// networks that the students' screens show, without the engine.

import { expect } from 'vitest';
import { moodleWorksheet } from '../web/decks/roster/course-files';
import { AXE, axeFaults } from './accessibility';
import { test } from './fixture';

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
const NAMES = [
  'Ada',
  'रमा',
  'रीमा',
  'Late Lee',
  ...Array.from({ length: 25 }, (_, index) => `Student ${index + 5}`),
  'Absent Al',
];
const emailOf = (index) => `s${index}@example.org`;
const POINTS = { mu: 3, choice: 2, free: 2 };
/** What the teacher gives the students who answer the free question. */
const FREE_POINTS = new Map([
  [0, 2],
  [1, 0.5],
  [7, 1],
]);

/** Runs in the page: μ of the network on screen, by breadth-first search. */
function smallestCrowdOnScreen() {
  const { cy } = document.querySelector('.cytoscape')._cyreg;
  const nodeOf = ({ e, f }) =>
    cy.nodes().min((node) => Math.hypot(node.renderedPosition().x - e, node.renderedPosition().y - f)).ele;
  const attackers = [...document.querySelectorAll('.people > .attacker')].map((shape) =>
    nodeOf(shape.transform.baseVal[0].matrix),
  );
  const searches = attackers.map((root) => cy.elements().dijkstra({ root }));
  const crowds = Object.groupBy(
    cy
      .nodes()
      .toArray()
      .filter((node) => !attackers.includes(node)),
    (node) => searches.map((search) => search.distanceTo(node)).join(),
  );
  return {
    mu: Math.min(...Object.values(crowds).map(({ length }) => length)),
    links: cy
      .edges()
      .map((edge) => edge.id())
      .join(),
  };
}

async function begin(student, index) {
  await student.field('Your name, as your teacher knows it').fill(NAMES[index]);
  await student.field('Your e-mail address').fill(emailOf(index));
  await student.press('Begin');
}

/** Every third student is wrong about μ. Returns the links of their network. */
async function answerMu(student, index) {
  await student.page.locator('.people > .attacker').first().waitFor();
  await student.nodeAt(0);
  const { mu, links } = await student.page.evaluate(smallestCrowdOnScreen);
  expect(await student.page.getByRole('spinbutton').inputValue()).toBe('');
  await student.page.getByRole('spinbutton').fill(String(index % 3 === 2 ? mu + 1 : mu));
  return links;
}

/** Even students choose True. Returns their code. */
async function answerTheRest(student, index) {
  await student.press('Next');
  await student.page.getByRole('radio', { name: index % 2 === 0 ? 'True' : 'False' }).check();
  await student.press('Next');
  if (FREE_POINTS.has(index)) await student.field('Your answer').fill(`Thoughts of ${NAMES[index]}`);
  await student.press('Hand in');
  return student.field('Code').inputValue();
}

async function setHomework(teacher) {
  await teacher.press('Add to deck');
  await teacher.press('Open the deck');
  await teacher.field('Question').selectOption('mu');
  await teacher.press('Duplicate');
  await teacher.field('Question').selectOption('choice');
  for (const [place, option] of ['False', 'True'].entries()) await teacher.field(`Option ${place + 1}`).fill(option);
  await teacher.press('Duplicate');
  await teacher.field('Question').selectOption('free');
  await teacher.press('Homework');
  await teacher.field('Feedback at once').uncheck();
  for (const label of ['Each student gets their own networks', 'Has a due date', 'Give the total on my own scale'])
    await teacher.field(label).check();
  await teacher.field('Students give').selectOption('email');
  await teacher.press('Set the homework');
  await teacher.sees('Safari deletes');
  const file = await teacher.download('Save the assignment’s file');
  const url = await teacher.field('Link').inputValue();
  await teacher.keys('Escape');
  return { file, url };
}

test('a class of 30 goes from a link to Moodle’s worksheet, with the grades that they earned', {
  timeout: 400_000,
}, async ({ arrive }) => {
  const quiet = { reducedMotion: 'reduce' };
  const teacher = await arrive(quiet);
  const { file, url } = await setHomework(teacher);
  // The deck is changed beyond recognition.
  await teacher.press('All decks');
  await teacher.press(/^My deck.*3 slides/);
  await teacher.press('Edit network');
  await teacher.clickNode(3);
  await teacher.press('Earlier');
  await teacher.press('Remove');

  const [codes, networks] = [[], new Set()];
  const firstTab = await arrive({ url, ...quiet });
  await begin(firstTab, 0);
  const secondTab = await arrive({ url, context: firstTab.page.context() });
  await secondTab.press(/^Continue as Ada/);
  await firstTab.page.bringToFront();
  networks.add(await answerMu(firstTab, 0));
  await secondTab.page.bringToFront();
  codes.push(await answerTheRest(secondTab, 0));
  const [phone, late] = [await arrive({ url, ...PHONE, ...quiet }), await arrive({ url, ...quiet })];
  await late.page.clock.setFixedTime(Date.now() + 9 * 24 * 3600 * 1000);
  for (let index = 1; index < NAMES.length - 1; index++) {
    const student = index < 3 ? phone : index === 3 ? late : secondTab;
    if (index === 2) await student.press('More');
    if (index !== 1 && index !== 3) await student.press(/^Not .*\?$/);
    await begin(student, index);
    networks.add(await answerMu(student, index));
    codes.push(await answerTheRest(student, index));
  }
  await late.sees('this code is late');
  expect(networks.size).toBe(29);

  // The teacher marks on another computer, from the file.
  const marker = await arrive({ ...quiet, script: AXE });
  await marker.openFile('week.json', file);
  await marker.sees('A code contains only');
  const people = NAMES.map((name, index) => ({ id: 100 + index, name, email: emailOf(index), text: codes[index] }));
  const sheet = moodleWorksheet(people, { maximum: '100.00' });
  await marker.page
    .locator('.intake input[type=file]')
    .setInputFiles({ name: 'Grades.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet) });
  await marker.sees('29 students');
  expect(await marker.texts('.marks tr:has(.danger) bdi')).toEqual(['Late Lee']);
  await marker.press('Keys and points');
  for (const [place, points] of Object.values(POINTS).entries())
    await marker.field(`Points for question ${place + 1}`).fill(String(points));
  await marker.field('Right option of question 2').selectOption({ label: 'True' });
  await marker.keys('Escape');
  for (const [index, points] of FREE_POINTS) {
    await marker.press(`${NAMES[index]}, question 3: for you to mark`);
    await marker.sees(`Thoughts of ${NAMES[index]}`, 'dialog');
    await marker.field('Points').fill(String(points));
    await marker.keys('Escape');
  }
  await marker.press('Ada');
  await marker.field('Your comment for the student').fill('Well done, Ada.');
  await marker.page.reload();
  await expect.poll(() => marker.field('Your comment for the student').inputValue()).toBe('Well done, Ada.');
  await marker.keys('Escape');

  const shareOf = (index) =>
    ((index % 3 === 2 ? 0 : POINTS.mu) + (index % 2 === 0 ? POINTS.choice : 0) + (FREE_POINTS.get(index) ?? 0)) / 7;
  const onScreen = () =>
    marker.readAll('.marks tbody tr', (rows) =>
      Object.fromEntries(
        rows.map((row) => [row.querySelector('bdi').textContent, Number(row.querySelector('.grade').textContent)]),
      ),
    );
  await expect
    .poll(onScreen)
    .toEqual(Object.fromEntries(codes.map((_, index) => [NAMES[index], Number((10 * shareOf(index)).toFixed(2))])));
  await marker.sees('Absent Al', '[aria-label="Not handed in"]');
  const graded = people.map((person, index) => ({
    ...person,
    grade: codes[index] && (100 * shareOf(index)).toFixed(2),
    feedback: index === 0 ? 'Well done, Ada.' : undefined,
  }));
  expect(String(await marker.download('Save the file for Moodle'))).toBe(
    moodleWorksheet(graded, { maximum: '100.00' }),
  );
  expect(await axeFaults(marker)).toEqual([]);
  await marker.press('Feedback sheets');
  await marker.field('Whose sheet').selectOption({ label: `Ada ${emailOf(0)}` });
  await expect.poll(() => marker.text('.preview')).toMatch(/10 out of 10\s+Well done, Ada\..*Thoughts of Ada/s);
});
