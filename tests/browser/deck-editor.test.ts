import { expect } from 'vitest';
import { test } from './fixture';

const PREVIEW = '.projected';

async function newDeck(user) {
  await user.press('Decks');
  await user.press('New deck');
  await user.sees('The title', PREVIEW);
}

async function newSlide(user, type) {
  await user.press('New slide');
  await user.page.locator('dialog').getByRole('button', { name: type, exact: true }).click();
  await user.page.locator('dialog').waitFor({ state: 'detached' });
}

/** Runs in the page. Pastes or drops a PNG of seeded noise, which does not compress. */
async function giveImage([how, width, height]) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  const pixels = context.createImageData(width, height);
  let state = 1;
  for (let index = 0; index < pixels.data.length; index++) {
    state = (state * 48271) % 2147483647;
    pixels.data[index] = index % 4 === 3 ? 255 : state % 256;
  }
  context.putImageData(pixels, 0, 0);
  const transfer = new DataTransfer();
  transfer.items.add(new File([await context.canvas.convertToBlob()], 'noise.png', { type: 'image/png' }));
  const options = { bubbles: true, cancelable: true, clipboardData: transfer, dataTransfer: transfer };
  document.body.dispatchEvent(how === 'paste' ? new ClipboardEvent(how, options) : new DragEvent(how, options));
}

/** Runs in the page. The controls that show no words of their own and have no label on screen. */
function unlabelledControls() {
  const isShown = (element) =>
    (element.textContent.trim() !== '' && element.offsetWidth > 1) ||
    getComputedStyle(element, '::after').content !== 'none';
  return [
    ...document.querySelectorAll(':is(.header, .slide-bar, .panel, .toolbar) :is(button, input, select, textarea)'),
  ]
    .filter((control) => ![...control.labels, ...(control.matches('button') ? [control] : [])].some(isShown))
    .map((control) => control.ariaLabel);
}

test('every type of slide is added without leaving the editor, and every control has a visible label', async ({
  user,
}) => {
  await newDeck(user);
  await user.press('New slide');
  const types = await user.texts('.slide-types b');
  await user.keys('Escape');
  expect(types).toHaveLength(9);
  for (const [index, type] of types.entries()) {
    await newSlide(user, type);
    await user.sees(`Slide ${index + 2}`, '.panel');
    expect(await user.page.evaluate(unlabelledControls), type).toEqual([]);
  }
  await user.page.reload();
  await user.sees('Slide 10', '.panel');
  await user.sees('Single out', PREVIEW);
});

test('the preview follows the text and a poll, and a wrong formula is selected in its field', async ({ user }) => {
  await newDeck(user);
  const text = user.field('Text');
  await text.fill('# Definition\n\nLet $k \\ge 1$ and $\\oops{k}$.');
  await user.sees('A formula on line 3 has an error');
  await user.press('Show me where');
  expect(
    await text.evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd)),
  ).toBe('$\\oops{k}$');
  await user.page.keyboard.insertText('$\\ell$');
  await expect.poll(() => user.page.locator(`${PREVIEW} math`).count()).toBe(2);
  await expect.poll(() => user.texts('.formula-error')).toEqual([]);

  await newSlide(user, 'Poll');
  await user.field('Your wording').fill('Would you publish it?');
  await user.field('Option 3').fill('Only in part');
  await user.press('Remove option 1');
  await expect
    .poll(() => user.page.locator(PREVIEW).innerText())
    .toMatch(/Would you publish it\?.*A\s+No.*B\s+Only in part/s);
});

test('each of two networks is chosen and edited in place', async ({ user }) => {
  await newDeck(user);
  await newSlide(user, 'Network');
  await user.press('Choose another network');
  await user.press(/^Kite/);
  await user.page.locator('dialog').waitFor({ state: 'detached' });
  await user.clickNode(3);
  await user.press('Add a second network');
  await user.press(/^The paper’s example/);
  await user.field('Label of the second network').fill('Small');
  await user.clickNode(1);
  const { networks, slides } = JSON.parse(await user.download('Save file'));
  expect(networks.map(({ title, nodes }) => [title, nodes.length])).toEqual([
    ['Kite', 10],
    ['Small', 5],
  ]);
  expect([slides[1].attackers, slides[1].second.attackers]).toEqual([[3], [1]]);
  await user.press('Remove the second network');
  await user.page.locator(PREVIEW).waitFor();
});

test('an image is scaled down and kept, and a deck too large for a link is offered as a file without notes', async ({
  user,
}) => {
  await newDeck(user);
  await user.field('Speaker notes').fill('Ask first.');
  await user.field('Minutes').fill('2.5');
  await newSlide(user, 'Image');
  await user
    .field('Choose an image…')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('no') });
  await user.sees('“a.png” could not be read as an image');
  await user.page.evaluate(giveImage, ['drop', 20, 10]);
  const width = () => user.page.locator('.filmstrip img').evaluate(({ naturalWidth }) => naturalWidth);
  await expect.poll(width).toBe(20);
  await user.page.evaluate(giveImage, ['paste', 2400, 400]);
  await user.sees('This deck is too large for a link');
  await user.field('Alternative text').fill('Noise');
  await user.page.reload();
  await expect.poll(width).toBeGreaterThan(800);
  expect(await width()).toBeLessThanOrEqual(1600);

  const own = JSON.parse(await user.download('Save file')).slides;
  const shared = JSON.parse(await user.download('Save a file for students')).slides;
  expect([own[0].notes, own[0].minutes, shared[0].notes]).toEqual(['Ask first.', 2.5, undefined]);
  expect(shared[1].image).toEqual({ data: own[1].image.data, alt: 'Noise' });
  await user.press('Remove the image');
  await user.page.locator('.link-size').waitFor({ state: 'detached' });
});
