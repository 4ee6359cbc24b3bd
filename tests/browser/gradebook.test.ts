import { expect } from 'vitest';
import { canvasGradebook, zipOf } from '../web/decks/roster/course-files';
import { test } from './fixture';

const PEOPLE = [
  { id: 7, name: 'Ruiz, Ana', number: '0042', login: 'aruiz', grade: '3,00' },
  { id: 8, name: 'Lind, Zoë', number: '0043', login: 'zlind' },
  { id: 9, name: 'Said, Omar', number: '0044', login: 'osaid' },
];
const DIALECT = { separator: ';', decimalSign: ',' };

test('a Canvas gradebook comes back with the grades of a ZIP and of a confirmed name', async ({ arrive, user }) => {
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
  const [ana, zoe] = await Promise.all([codeOf('Ana', 'Right'), codeOf('Zoe Lind', 'Wrong')]);
  const drop = (name, content) =>
    user.page
      .locator('.intake input[type=file]')
      .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

  await drop('submissions.zip', zipOf({ 'ruizana_LATE_7_text.html': `<p>${ana}</p>`, 'by mail.txt': zoe }));
  await user.sees('Now drop in');
  await drop('Grades.csv', canvasGradebook(PEOPLE, DIALECT));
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
