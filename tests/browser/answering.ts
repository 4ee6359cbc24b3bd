import { expect } from 'vitest';
import { plain } from '../../web/i18n/translate';

/** Gives a reply on the page as a student would, in place of `earlier`. */
export async function give(user, { doc, tableOnly, question: { input, step } }, reply, earlier = {}) {
  const touch = await user.page.evaluate(() => navigator.maxTouchPoints > 0);
  function pick(node) {
    if (tableOnly) return user.page.locator('.scroller tbody tr').nth(node)[touch ? 'tap' : 'click']();
    if (!touch) return user.clickNode(node);
    const row = step.sidePanel?.people?.indexOf(node) ?? -1;
    return row < 0 ? user.tapNode(node) : user.page.locator('.scroller tbody th').nth(row).tap();
  }
  if (input.kind === 'text') await user.field('Your answer').fill(reply.text);
  else if (input.kind === 'number') await user.page.getByRole('spinbutton').fill(String(reply.number));
  else if (input.kind === 'choice') {
    const order = input.order ?? [...input.options.keys()];
    await user.page.getByRole('radio').nth(order.indexOf(reply.number)).check();
  } else if (input.kind === 'links' || input.kind === 'changes') {
    for (const node of [...(earlier.links ?? []), ...reply.links].flat()) await pick(node);
  } else if (input.kind === 'person') await pick(reply.nodes[0]);
  else if (!reply.impossible) {
    const before = earlier.nodes ?? (input.kind === 'attackers' ? (step.preview?.attackers ?? doc.attackers) : []);
    for (const node of [...before, ...reply.nodes].filter(
      (node) => before.includes(node) !== reply.nodes.includes(node),
    ))
      await pick(node);
  }
}

/** Goes through a slide's steps, up to its question. */
export async function reachQuestion(user, { steps, question }) {
  for (const _ of steps) await user.press('Next');
  // A typeset formula has its own letters and punctuation.
  const squeezed = (text) => text.normalize('NFKC').replace(/person|people|[^\p{L}\p{N}=≥≤]/gu, '');
  await expect.poll(async () => squeezed(await user.text('.task'))).toBe(squeezed(plain(question.task)));
}

/** The parts of a task that are covered or out of sight, and the people outside the picture. */
export function outOfSight(user) {
  return user.readAll('.picture, .feedback, .dock .row:not(:empty), .people > g', (all) =>
    all
      .filter((part) => !part.closest('main:has(.words-only) .stage'))
      .filter((part) => {
        const { left, top, bottom } = part.getBoundingClientRect();
        const frame = part.closest('.people')?.closest('.picture').getBoundingClientRect();
        if (frame) return top < frame.top - 4 || bottom > frame.bottom + 4;
        return ![top + 4, bottom - 4].every((y) => part.contains(document.elementFromPoint(left + 12, y)));
      })
      .map((part) => `${part.getAttribute('class')} at ${JSON.stringify(part.getBoundingClientRect())}`),
  );
}

/** The tables and charts that a task shows only in part, and a key that reaches into the picture. */
export function cutOff(user) {
  return user.readAll('.scroller :is(table, figure), .statusbar .legend', (all) =>
    all
      .filter((part) => {
        const { top, bottom } = part.getBoundingClientRect();
        const room = part.closest('.scroller, .statusbar').getBoundingClientRect();
        return top < room.top - 2 || bottom > room.bottom + 2;
      })
      .map((part) => part.textContent),
  );
}
