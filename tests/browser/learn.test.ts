import { expect } from 'vitest';
import { test } from './fixture';

// A try is a list of moves. Attackers are toggled by node number, from where the last try left them.
const click =
  (...nodes) =>
  async (user) => {
    for (const node of nodes) await user.clickNode(node);
  };
const choose = (words) => (user) => user.page.getByRole('radio', { name: words }).check();
const type = (number) => (user) => user.page.getByRole('spinbutton').fill(number);
const press =
  (...buttons) =>
  async (user) => {
    for (const button of buttons) await user.press(button);
  };
const experimentThen = (result, move) => async (user) => {
  await user.press(/times/);
  await user.sees(result, '.bars');
  await move(user);
};
const IMPOSSIBLE = 'It is impossible';

/** Clicks the unnamed person who is linked to the accounts that the task names, or else another. */
const clickByAccounts = (matching) => async (user) => {
  const node = await user.page.locator('.cytoscape').evaluate((element, same) => {
    const wanted = document.querySelector('.task').textContent.match(/A\d/g);
    const people = element._cyreg.cy.nodes();
    const labels = [...document.querySelectorAll('.name')];
    const gap = (label) => (person) =>
      Math.hypot(
        person.renderedPosition().x - label.getAttribute('x'),
        person.renderedPosition().y - label.getAttribute('y'),
      );
    const drawn = [...document.querySelectorAll('.people > g')];
    const accounts = people.filter((_, index) => drawn[index].classList.contains('attacker'));
    const fits = (person) =>
      labels.every(
        (label) => person.edgesWith(accounts.min(gap(label)).ele).length === Number(wanted.includes(label.textContent)),
      );
    return people.toArray().findIndex((person) => !accounts.has(person) && fits(person) === same);
  }, matching);
  await user.clickNode(node);
};

/** By lesson and part: a wrong try, why it is wrong, a right try, and what that earns. */
const TRIES = {
  fingerprints: [
    [click(4), 'at distance 2 from Bo, not 4', click(11), 'Nobody else has the fingerprint 4'],
    [click(10), 'not (2, 3)', click(5), 'fingerprint (2, 3)'],
  ],
  crowds: [
    [type('5'), 'another is smaller', type('3'), 'μ = 3'],
    [choose('1 time in 11'), 'blind guess', choose('1 time in 3'), '1/μ'],
    [click(0), 'the crowd of Gus is too small', click(0, 1), 'No smaller set'],
  ],
  surprise: [
    [click(8), 'because of Heather', click(7), 'rose from 1 to 2'],
    [choose('merged'), 'never merge', choose('became attackers'), 'stopped counting'],
  ],
  guarantee: [
    [click(11), 'You have 2 attackers', click(1), 'promises nothing'],
    [click(0), 'μ = 3', click(2), '(1,2)-anonymous'],
    [choose('crowd of 9'), 'one placement only', choose('no privacy'), '(1,1)-anonymous'],
  ],
  'at-least': [
    [click(8, 7), 'Fernando and Garth must', click(5, 6), 'Algorithm I'],
    [click(0), 'too small', click(7), 'with 2 attackers. No smaller'],
  ],
  exactly: [
    [IMPOSSIBLE, 'It is possible', click(3), 'with 1 attacker'],
    [choose('handful'), 'far more', choose('Most'), '29 attackers'],
    [click(1), 'μ = 9', IMPOSSIBLE, 'has proved'],
  ],
  'single-out': [
    [click(1), 'cannot be an attacker', click(1, 0), 'with 1 attacker'],
    [click(1), 'still has the same distances', click(4), 'with 2 attackers'],
    [click(0), 'Another rules out more', click(0, 14), 'first choice'],
    [click(0), 'still has the same distances', click(1, 21), 'That works'],
  ],
  hardness: [
    [press('S1'), 'No chosen set holds d and e', press('S1', 'S2', 'S3'), 'A cover of 2'],
    [choose('method for set cover'), 'other direction', choose('would solve set cover'), 'NP-hard'],
  ],
  proof: [
    [click(5), 'below 99', click(5, 0), 'with 1 attacker'],
    [experimentThen(/Right in \d+ of 1,000/, choose('unlucky')), 'bad luck', choose('assumption'), 'Only the centre'],
  ],
  attack: [
    [clickByAccounts(false), 'Hana is linked to', clickByAccounts(true), 'own set of accounts'],
    [experimentThen('7 accounts', choose('closer')), 'finding the accounts', choose('rarely'), 'coin toss'],
  ],
  defence: [
    [
      click(1, 2),
      'can still single out',
      async (user) => {
        await click(1, 2, 0, 3)(user);
      },
      '(2,1)-anonymous',
    ],
    [click(0), 'still hides', click(1), 'for which ℓ'],
  ],
};

async function attempt(user, move, verdict, words) {
  if (move !== IMPOSSIBLE) await move(user);
  await user.press(move === IMPOSSIBLE ? move : 'Check');
  await expect.poll(() => user.text('.feedback')).toContain(words);
  await user.sees(words, `.feedback .${verdict}`);
  await user.page.mouse.move(0, 0);
  const hidden = await user.page.locator('.picture, .task, .feedback, .dock .row:not(:empty)').evaluateAll((all) =>
    all
      .filter((part) => {
        const { left, top, bottom } = part.getBoundingClientRect();
        return ![top + 4, bottom - 4].every((y) => part.contains(document.elementFromPoint(left + 12, y)));
      })
      .map(({ className }) => className),
  );
  expect(hidden).toEqual([]);
}

test.for(Object.entries(TRIES))('lesson %s: a wrong try, then a right one', async ([id, tries], { arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=${id}`, viewport: { width: 390, height: 664 } });
  for (const [index, [mistake, why, solution, praise]] of tries.entries()) {
    await user.page.locator(`[aria-label="Part ${index + 1}"][aria-current]`).waitFor();
    await user.button('Check').waitFor();
    await attempt(user, mistake, 'error', why);
    expect(await user.page.locator('.onward').count()).toBe(0);
    await attempt(user, solution, 'good', praise);
    if (index + 1 < tries.length) await user.press('Next');
  }
  await user.press('All lessons');
  await user.page.reload();
  await user.sees('One attacker, Bo, can single out Gus.');
  await user.press('Learn');
  expect(await user.page.locator('.lessons li').count()).toBe(Object.keys(TRIES).length);
  expect(await user.page.locator('.lessons .done').count()).toBe(1);
});

test('an edited set-cover instance is solved through its network', async ({ arrive, site }) => {
  const user = await arrive({ url: `${site.url}#lesson=hardness` });
  await user.field('S3 holds e').uncheck();
  await user.sees('An element is in no set');
  for (const element of 'de') await user.field(`S1 holds ${element}`).check();
  await user.sees('65 people, 1,163 links');
  await user.press('Turn the solver’s attackers into a cover');
  await user.sees('1 attacker: μ = 2');
  expect(await user.text('.membership [aria-pressed=true]')).toBe('S1');
});

test('a teacher’s exercise reaches a student, who keeps their own network', async ({ user, arrive }) => {
  await user.press('Learn');
  await user.press('For teachers');
  await user.press('Make an exercise');
  await user.field('Person').selectOption({ label: 'Gus' });
  await user.sees('Single out Gus');
  const student = await arrive();
  await student.paste('Ann Bob');
  await student.page.goto(await user.field('Link').inputValue());
  await student.sees('Single out Gus with as few attackers as you can.');
  await attempt(student, click(0, 4), 'good', 'with 2 attackers. The fewest is 1');
  await attempt(student, click(4), 'good', 'No smaller set does');
  await student.press('Leave the exercise');
  await student.sees('2 people · 1 link');
});

test('worksheets print a page each, apart from their key', async ({ user }) => {
  await user.press('Learn');
  await user.press('For teachers');
  await user.press('Make a worksheet');
  await user.field('Variants').fill('3');
  await user.sees('Variant 3', '.preview');
  expect(await user.page.locator('.solution').count()).toBe(0);
  expect(String(await user.page.pdf({ format: 'A4' })).match(/\/Type \/Page\b/g)).toHaveLength(3);
  await user.press('Answer key');
  await expect.poll(() => user.page.locator('.printed .solution').count()).toBe(15);
});

test('Present has large type and follows a clicker', async ({ user }) => {
  const typeSize = () =>
    user.page.locator('.headline').evaluate((element) => Number.parseFloat(getComputedStyle(element).fontSize));
  const usual = await typeSize();
  await user.press('Present');
  await user.page.waitForFunction(() => document.fullscreenElement);
  expect(await typeSize()).toBeGreaterThan(1.3 * usual);
  await user.keys('PageDown');
  await user.sees('One attacker, Ines');
  await user.press('Learn');
  await user.press(/Crowds and μ/);
  await user.sees('What is μ');
  await user.keys('PageDown');
  await user.sees('how often is her guess right');
  await user.press('End');
  await user.page.waitForFunction(() => !document.fullscreenElement);
});
