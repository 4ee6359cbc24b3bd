import { expect } from 'vitest';
import { newDeck } from '../../web/decks/deck';
import { writeDeck } from '../../web/decks/format';
import { STUDY_GROUP } from '../../web/examples/study-group';
import { packText } from '../../web/formats/packed/link';
import { newSlide } from '../../web/slides/slide';
import { test } from './fixture';

async function newQuestion(user, kind) {
  await user.example('Kite');
  await user.press('Add to deck');
  await user.press('Open the deck');
  await user.field('Question').selectOption(kind);
}

test('a text that is too long stays in its field with a message, and the deck still opens', async ({ user }) => {
  await newQuestion(user, 'choice');
  const fields = ['Deck’s title', 'Caption', 'Your wording', 'Option 1'];
  const textFor = (field, index) => `${field} `.repeat(400).slice(0, 2001 + index);
  for (const [index, field] of fields.entries()) await user.field(field).fill(textFor(field, index));
  await user.page.reload();
  await user.sees('This is 4 characters too long');
  for (const [index, field] of fields.entries())
    expect(await user.field(field).inputValue()).toBe(textFor(field, index));
  expect(await user.texts('.field-error')).toHaveLength(4);
  for (const field of fields) await user.field(field).fill('Short');
  expect(await user.texts('.field-error')).toEqual([]);

  await user.press('Add an option');
  await user.press('Remove option 1');
  await user.sees('No option is right');
  expect(await user.page.locator('.option-fields :checked').count()).toBe(0);
  await user.field('Option 2 is right').check();
  await expect.poll(() => user.text('.option-fields')).not.toContain('No option is right');
});

test('placeholders are listed, and are filled in when the slide is presented', async ({ user }) => {
  await newQuestion(user, 'single-out');
  await user.field('Person').selectOption({ label: 'Ike' });
  await user.sees('{person}', '.placeholders');
  await user.field('Your wording').fill('Unmask {person} {now}.');
  await user.page.locator('header').getByRole('button', { name: 'Present' }).click();
  await user.sees('Unmask Ike {now}.', '.projector');
});

test('a student is told at once that 0,25 is no answer, and that a free answer is too long', async ({
  arrive,
  site,
}) => {
  const slides = ['mu', 'free'].map((kind) => newSlide({ ...STUDY_GROUP, attackers: [0] }, { question: { kind } }));
  const link = packText(writeDeck({ ...newDeck('Week 1', slides), homework: 'abc' }), 'deck');
  const student = await arrive({ url: `${site.url}#homework=${link}`, viewport: { width: 390, height: 664 } });
  await student.field('Your name, as your teacher knows it').fill('Ada');
  await student.press('Begin');
  await student.page.getByRole('spinbutton').pressSequentially('0,25');
  await student.sees('This is not a whole number');
  await student.press('Next');
  await student.field('Your answer').fill('word '.repeat(410));
  await student.sees('This is 50 characters too long');
  await student.press('Hand in');
  await student.sees('Not answered yet');
});
