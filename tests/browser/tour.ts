// One walk through the page's screens, which several tests look at in their own way.

/** Runs in the page. Lessons and quizzes draw their seeds from here, so every tour meets the same tasks. */
function fixChance() {
  let drawn = 0;
  crypto.getRandomValues = (numbers) => numbers.fill(++drawn);
}

/** Calls `look` with the name of each screen, once it is there. */
export async function tour(user, look) {
  await user.page.evaluate(fixChance);
  async function stop(words, ...buttons) {
    for (const button of buttons) await user.press(button);
    await user.sees(words);
    await user.settle();
    await look(words);
    if (await user.page.locator('dialog').count()) await user.keys('Escape');
  }
  await stop('One attacker, Bo');
  await stop('Write one link on each line', 'Options', 'Edit as text');
  await stop('Generate', 'Options', 'Close the text', 'Examples', /Watts/);
  await stop('LaTeX', 'Examples', 'Torus', 'Compare sizes');
  await stop('Choose a file', 'Open');
  await user.type('Ana, Ben\nBen, Cleo');
  await stop('Is linked to');
  await stop('Go from person to person', 'Help');
  await stop('Copy link', 'Share');
  await stop('TikZ', 'Export');
  await user.press('Solve');
  await user.page.getByText(user.wording('What the paper’s algorithms find')).click();
  await stop('V is greedy');
  await stop('All 12 ways', 'Why? the worst attackers');
  await stop('possible first picks', 'Back to the answers', 'Why? exactly 2');
  await stop('Gus joins', 'Back to the answers', 'Step through', 'Start', 'Step forward', 'Step forward');
  await user.field('Algorithm').selectOption('V');
  await user.sees('The victim is');
  await stop('could still be mistaken for', 'Step forward');
  await stop('Who can be singled out, of', 'Attack & defend');
  await user.field('Defence').selectOption('distances');
  for (const summary of ['Cost: ', 'How to read the table', 'People by name'])
    await user.page.getByText(user.wording(summary)).first().click();
  await user.add('victim', 'Hana');
  await user.sees('Published links that are real');
  await stop('This person has');
  await stop('Everybody gets a made-up name', 'Export the release…');
  await user.field('Defence').selectOption('noise');
  await stop('This noise is secret');
  await stop('How do attackers find', 'Attack step by step');
  await user.add('victim', 'Hana');
  await user.page.getByText(user.wording('How often does it succeed?')).click();
  await stop('200 trials');
  await stop('to place A1', 'Plant them', 'Go to Search');
  await stop('Outcome', 'Go to Reveal');
  await stop('Formal term', 'Learn', 'Glossary');
  await stop('The main ideas', 'Summary to print');
  await stop('on a new network every time', 'All lessons', 'Practice');
  await stop('This is practice', 'Say what is proved and what is still unknown');
  await stop('about 20 minutes', 'All lessons', 'Lessons');
  await stop('Pick a person in the picture first', /^Fingerprints/, 'Check');
  await stop('Hint 1 of', 'All lessons', /^Set cover/, 'Next', 'Hint');
  await stop('Question 1 of', 'All lessons', /core and the paper/i);
  await stop('Ready to use', 'All lessons', 'Decks');
  await stop('Key.', /Copy and change Five/);
  await stop('Set the homework', 'Homework');
  await stop('Variant 1', 'Print');
  await stop('Copy link', 'Homework', 'Set the homework');
  await stop('A code contains only');
  await stop('The grades change at once', 'Keys and points');
  await stop('Yes, remove', 'All decks', /^Remove Five/);
  await stop('Key.', 'Cancel', /^Five.* slides/);
  await stop('Pick Femi', 'Present');
  await user.keys('Escape');
  await stop('An empty page', 'All decks', 'Explore', 'Draw', 'New, empty page');
}
