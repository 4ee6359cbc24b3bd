import { expect } from 'vitest';
import { test } from './fixture';

const counts = (user, words) => expect.poll(() => user.text('.counts')).toContain(words);
const places = async (user) => (await user.drawn()).map(({ x, y }) => [x, y]);

test('draw, rename, move, select, erase and undo it all by mouse', async ({ user }) => {
  await user.startEmpty();
  for (const across of [0.2, 0.5, 0.8]) {
    const { x, y } = await user.spot(across, 0.3);
    await user.page.mouse.click(x, y);
  }
  await user.drag(await user.nodeAt(0), await user.nodeAt(1));
  await user.clickNode(1);
  await user.clickNode(2);
  await user.drag(await user.nodeAt(1), await user.spot(0.5, 0.7));
  await counts(user, '4 people · 3 links');

  await user.press(/^Select/);
  const { x, y } = await user.nodeAt(3);
  await user.page.mouse.dblclick(x, y);
  await user.field('Name').fill('Ben');
  await user.keys('Enter');
  await user.sees('There is already somebody named “Ben”');
  await user.field('Name').fill('Zoë');
  await user.keys('Enter');
  await user.sees('Zoë', '.overlay');

  const before = await places(user);
  await user.drag(await user.spot(0.1, 0.15), await user.spot(0.6, 0.45));
  await user.sees('Ana and Ben', '.selection-bar');
  await user.drag(await user.nodeAt(0), await user.spot(0.2, 0.5));
  const moved = async () => (await places(user)).map((place, node) => place[1] > before[node][1]);
  await expect.poll(moved).toEqual([true, true, false, false]);
  await user.press('Erase these 2');
  await counts(user, '2 people · 0 links');
  await user.keys('Control+z', 'Control+z');
  await expect.poll(() => places(user)).toEqual(before);

  await user.keys('e');
  const [from, to] = [await user.nodeAt(0), await user.nodeAt(1)];
  await user.page.mouse.click((from.x + to.x) / 2, from.y);
  await counts(user, '4 people · 2 links');
  await user.sees('2 separate parts');
  await user.press(/Keep the largest part/);
  await counts(user, '3 people · 2 links');
  while (await user.button('Undo').count()) await user.button('Undo').first().click();
  await counts(user, 'Study group');
  await user.press('Redo');
  await counts(user, '0 people');
});

test('draw and attack by touch', async ({ arrive }) => {
  const user = await arrive({ hasTouch: true, isMobile: true, viewport: { width: 820, height: 1180 } });
  const tap = ({ x, y }) => user.page.touchscreen.tap(x, y);
  const touches = await user.page.context().newCDPSession(user.page);
  async function slide(from, to) {
    await touches.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
    for (const share of [0.25, 0.5, 0.75, 1]) {
      const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      await touches.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
      await user.settle();
    }
    await touches.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  await user.startEmpty();
  for (const across of [0.2, 0.5, 0.8]) await tap(await user.spot(across, 0.5));
  await tap(await user.nodeAt(0));
  await tap(await user.nodeAt(1));
  await slide(await user.nodeAt(1), await user.nodeAt(2));
  await counts(user, '3 people · 2 links');
  await user.button('Done').tap();
  await tap(await user.nodeAt(1));
  await user.sees('One attacker, Ben, can single out nobody');
  const [, , [, before]] = await places(user);
  await slide(await user.nodeAt(2), await user.spot(0.8, 0.8));
  await expect.poll(async () => (await places(user))[2][1]).toBeGreaterThan(before);
  await user.button('Draw').tap();
  await user.button(/^Select/).tap();
  await tap(await user.nodeAt(0));
  await user.button('Rename').tap();
  await user.field('Name').fill('Ada');
  await user.page.locator('dialog').getByRole('button', { name: 'Save' }).tap();
  await user.button(/^Erase$/).tap();
  await tap(await user.nodeAt(2));
  await user.sees('can single out Ada');
});

test('draw and attack by keyboard alone, with each step announced', async ({ user }) => {
  const hears = (words) => expect.poll(() => user.text('.announcement')).toContain(words);
  async function tabTo(control) {
    for (let presses = 0; presses < 30; presses++) {
      await user.keys('Tab');
      if (await control.and(user.page.locator(':focus')).count()) return;
    }
    throw new Error(`Tab never reaches ${control}`);
  }
  await tabTo(user.button('Draw'));
  await user.keys('Enter');
  await tabTo(user.button('New, empty page'));
  await user.keys('Enter');
  await tabTo(user.page.locator('.canvas'));
  await user.keys('n');
  await hears('Added Ana.');
  await user.keys('Enter', 'n');
  await hears('Added Ben, linked to Ana.');
  await user.keys('n', 'Enter', ',', 'Enter');
  await hears('Cleo and Ben are now linked.');
  await user.keys('F2');
  await user.page.keyboard.type('Hub\n');
  await hears('Hub. Linked to Ana and Cleo.');
  await user.keys('p', 'Enter');
  await hears('Hub is now an attacker.');
  await user.sees('One attacker, Hub, can single out nobody');
  const before = await places(user);
  await user.keys('Shift+ArrowDown');
  await expect.poll(async () => (await places(user))[1][1]).toBe(before[1][1] + 20);
  await user.keys('.', 'Delete');
  await hears('Erased Cleo.');
  await user.keys('Control+z');
  await counts(user, '3 people · 2 links');
});

test('the text and the drawing stay in step, and a half-typed line changes nothing', async ({ user }) => {
  await user.option('Edit as text');
  const editor = user.page.locator('#typed-network');
  const before = await places(user);
  await editor.press('Control+End');
  await editor.pressSequentially('\n"Zed');
  await user.sees('Line 18', '.text-editor');
  await counts(user, '12 people · 17 links');
  await editor.pressSequentially('", Gus');
  await counts(user, '13 people · 18 links');
  await expect.poll(() => places(user)).toEqual(expect.arrayContaining(before));
  await user.sees('can single out 2 people');
  await user.press('Draw');
  await user.press(/^Erase/);
  await user.clickNode(0);
  await expect.poll(() => editor.inputValue()).not.toContain('Bo');
});

test('a layout, a generator and an import can each be undone', async ({ user }) => {
  const before = await places(user);
  for (const layout of [/^Rings/, /^Grouped/, /^Circle/, /^Linked people/]) {
    await user.option(layout);
    await expect.poll(() => places(user)).not.toEqual(before);
    await user.press('Undo');
    await expect.poll(() => places(user)).toEqual(before);
  }
  await user.press('Examples');
  await user.press(/Grid/);
  await user.field('Rows').fill('3');
  await user.press('Generate');
  await counts(user, '15 people · 22 links');
  await user.type('from,to,weight\na,b,1\nb,a,2\nb,b,1\nb,c,4');
  await user.sees(/CSV with a header.*1 loop and 1 repeat dropped/);
  await user.press('Show this network');
  await counts(user, '3 people · 2 links');
  await user.keys('Control+z', 'Control+z');
  await expect.poll(() => places(user)).toEqual(before);
});

test('pasting or dropping on the page reads it, and another reading can be chosen', async ({ user }) => {
  const send = (type, text) =>
    user.page.evaluate(
      ([kind, content]) => {
        const data = new DataTransfer();
        if (kind === 'paste') data.setData('text/plain', content);
        else data.items.add(new File([content], 'dropped.txt'));
        document.body.dispatchEvent(
          kind === 'paste'
            ? new ClipboardEvent(kind, { clipboardData: data, bubbles: true })
            : new DragEvent(kind, { dataTransfer: data, bubbles: true }),
        );
      },
      [type, text],
    );
  await send('drop', 'graph { a -- b -- c -- a }');
  await counts(user, 'dropped · 3 people · 3 links');
  await send('paste', 'graph { a -- ');
  await user.sees('Line 1', '.notice');
  await counts(user, 'dropped');
  await send('paste', 'source,target\na,b\nb,c');
  await counts(user, '3 people · 2 links');
  await user.press('Read it another way…');
  await user
    .button(/^Read as/)
    .first()
    .click();
  await user.sees('5 people and 3 links', 'dialog');
  await user.press(/^Show this network/);
  await counts(user, '5 people · 3 links');
});
