import { expect } from 'vitest';
import { canvasGradebook, zipOf } from '../web/decks/roster/course-files';
import { test } from './fixture';

const PEOPLE = [
  { id: 7, name: 'Ruiz, Ana', number: '0042', login: 'aruiz', grade: '3,00' },
  { id: 8, name: 'Lind, Zoë', number: '0043', login: 'zlind' },
  { id: 9, name: 'Said, Omar', number: '0044', login: 'osaid' },
];
const DIALECT = { separator: ';', decimalSign: ',' };

const drop = (user, name, content) =>
  user.page
    .locator('.intake input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

/** Sets one question. Returns a function that answers it as a student, and gives the code. */
async function setHomework(user, arrive) {
  await user.press('Add to deck');
  await user.press('Open the deck');
  await user.field('Question').selectOption('choice');
  for (const [place, option] of ['Right', 'Wrong'].entries()) await user.field(`Option ${place + 1}`).fill(option);
  await user.press('Homework');
  await user.field('Feedback at once').uncheck();
  await user.press('Set the homework');
  const url = await user.field('Link').inputValue();
  await user.keys('Escape');
  async function codeOf(name, option) {
    const student = await arrive({ url });
    await student.field('Your name, as your teacher knows it').fill(name);
    await student.press('Begin');
    await student.page.getByRole('radio', { name: option }).check();
    await student.press('Hand in');
    return student.field('Code').inputValue();
  }
  return codeOf;
}

test('a Canvas gradebook comes back with the grades of a ZIP and of a confirmed name', async ({ arrive, user }) => {
  const codeOf = await setHomework(user, arrive);
  const [ana, zoe] = await Promise.all([codeOf('Ana', 'Right'), codeOf('Zoe Lind', 'Wrong')]);
  await drop(user, 'submissions.zip', zipOf({ 'ruizana_LATE_7_text.html': `<p>${ana}</p>`, 'by mail.txt': zoe }));
  await user.sees('Now drop in');
  await drop(user, 'Grades.csv', canvasGradebook(PEOPLE, DIALECT));
  await user.field('Column for the grades').selectOption({ label: 'Week 7 (502)' });
  await user.sees('Ruiz, Ana (0042): 3,00 becomes 20,00');
  await user.sees('Said, Omar', '[aria-label="Not handed in"]');
  await user.sees('Lind, Zoë', '[aria-label="Waiting for your decision"]');
  await user.press('This is Lind, Zoë (0043)');
  await user.sees('2 people get a grade');
  await user.page.reload();
  const graded = [{ ...PEOPLE[0], grade: '20,00' }, { ...PEOPLE[1], grade: '0,00' }, PEOPLE[2]];
  expect(String(await user.download('Save the file for Canvas'))).toBe(canvasGradebook(graded, DIALECT));
});

test('points are typed with a comma, a refused number changes nothing, and a dropped assignment brings its marks', async ({
  arrive,
  user,
}) => {
  const code = await (await setHomework(user, arrive))('Ana', 'Right');
  const other = await arrive();
  await other.openFile('set.json', await user.download('Save assignment'));
  await drop(user, 'ana.txt', code);
  async function type(label, text, grade) {
    await user.field(label).blur();
    await user.field(label).selectText();
    await user.field(label).pressSequentially(text);
    await expect.poll(() => user.text('.marks .grade')).toBe(grade);
  }
  await user.sees('1 student');
  await user.press('Keys and points');
  await type('Points for question 1', '7,5', '7.5');
  await user.keys('Escape');
  await user.press('Ana, question 1: right');
  await type('Points', '15', '7.5');
  await user.sees('must be a number from 0 to 7.5');
  expect(await user.texts('.marks .manual')).toEqual([]);
  await type('Points', '0,5', '0.5');
  await type('Points', '20', '0.5');
  await user.keys('Escape');

  await drop(other, 'marked.json', await user.download('Save assignment'));
  await other.sees('was opened, with its hand-ins and marks');
  await expect.poll(() => other.texts('.marks .grade')).toEqual(['0.5']);
});

test('a table that is no roster is named, and a second paste leaves the warning about full storage', async ({
  arrive,
  user,
}) => {
  const code = await (await setHomework(user, arrive))('Ana', 'Right');
  await drop(user, 'report.csv', 'First name,Last name,Course total\nAna,Ruiz,7\n');
  await user.sees('not recognised as Moodle’s grading worksheet');
  await user.page.evaluate(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  for (const news of ['1 student', 'here already']) {
    await user.field('Hand-in codes').fill(code);
    await user.press('Mark them');
    await user.sees(news);
    await user.sees('Some of this work is not saved');
  }
});

test('typed codes and the dialogs of marking survive a reload, and a reset mark can be undone', async ({
  arrive,
  user,
}) => {
  const code = await (await setHomework(user, arrive))('Ana', 'Right');
  const grade = () => expect.poll(() => user.text('.marks .grade'));
  await user.field('Hand-in codes').fill(code);
  await user.page.reload();
  await user.press('Mark them');
  await user.press('Ana, question 1: right');
  await user.press('Wrong');
  await grade().toBe('0');
  await user.page.reload();
  await user.press('Reset the mark');
  await grade().toBe('1');
  await user.press('Undo');
  await grade().toBe('0');
  await user.page.goBack();
  await user.page.locator('dialog').waitFor({ state: 'detached' });
  await user.page.goForward();
  await user.sees('Ana, question 1', 'dialog');
  await user.keys('Escape');
  expect(await user.field('Hand-in codes').inputValue()).toBe('');

  await user.press('Ana');
  await user.page.reload();
  await user.sees('Your comment for the student', 'dialog');
  const address = user.page.url();
  expect(address).not.toMatch(/\bana\b/i);
  await user.press('Remove this hand-in');
  await user.press('Yes, remove');
  await user.sees('was removed');
  await user.page.goto(address);
  await expect.poll(() => user.page.url()).not.toContain('dialog=');
});
