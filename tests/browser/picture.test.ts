// The picture never misleads, and shows why.
import { expect } from 'vitest';
import { test } from './fixture';

const count = (user, selector) => user.page.locator(selector).count();
const touch = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });

/** The links as Cytoscape has them on screen: whether each is dashed, and how near its middle is to a person. */
function links(user) {
  return user.page.locator('.cytoscape').evaluate(({ _cyreg: { cy } }) =>
    cy.edges().map((edge) => {
      const { x, y } = edge.renderedMidpoint();
      const gaps = cy.nodes().map((node) => Math.hypot(node.renderedPosition().x - x, node.renderedPosition().y - y));
      return { x, y, dashed: edge.style('line-style') === 'dashed', gap: Math.min(...gaps) };
    }),
  );
}

test.for([
  [390, 844],
  [820, 1180],
  [390, 664],
])(
  'taps land where the finger is, after every change of layout, at %i×%i',
  async ([width, height], { arrive, site }) => {
    const user = await arrive({ url: `${site.url}#lesson=fingerprints`, ...touch(width, height) });
    await user.button('Check').waitFor();
    async function landsOn(node, selector) {
      await user.tapNode(node);
      async function isThere() {
        const { x, y } = await user.nodeAt(node);
        const boxes = await user.readAll(selector, (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
        return boxes.some((box) => Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y) < 2);
      }
      await expect.poll(isThere).toBe(true);
    }
    await landsOn(11, '.overlay .marked');
    await user.button('More room for the text').tap();
    await landsOn(4, '.overlay .marked');
    await user.press('All lessons');
    await user.press('Explore');
    await landsOn(6, '.people .attacker');
    // A shift with no change of size, which is what Cytoscape does not notice.
    await user.page.evaluate(() =>
      Object.assign(document.querySelector('.workbench').style, { position: 'relative', top: '-45px' }),
    );
    await landsOn(7, '.people .attacker');
    await user.page.setViewportSize({ width: height, height: width });
    await landsOn(3, '.people .attacker');
  },
);

test('an added link bends round a person, in the picture and its exports alike', async ({ user }) => {
  await user.example('Kite');
  await user.press('Attack & defend');
  await user.field('Defence').selectOption('distances');
  await user.sees('added by this defence', '.legend');
  await user.settle();
  const drawn = await links(user);
  expect(drawn.filter(({ dashed }) => dashed)).toHaveLength(2);
  expect(Math.min(...drawn.map(({ gap }) => gap))).toBeGreaterThan(20);
  await user.press('Export');
  const [, ...numbers] = /M([\d.]+) ([\d.]+)Q([\d.]+) ([\d.]+) ([\d.]+) ([\d.]+)"[^>]*dasharray/.exec(
    await user.download('SVG'),
  );
  const [x, y] = [0, 1].map((axis) => (Number(numbers[axis]) + 2 * numbers[axis + 2] + Number(numbers[axis + 4])) / 4);
  expect(drawn.filter((link) => link.dashed && Math.hypot(link.x - x, link.y - y) < 2)).toHaveLength(1);
  expect(String(await user.download('TikZ'))).toMatch(/\[added link\] \(v\d+\) \.\. controls /);
});

test('crowds keep their colours as attackers join, in the picture and the table', async ({ user }) => {
  await user.example('Kite');
  await user.clickNode(9);
  await user.sees('can single out 2 people');
  const before = await user.drawn();
  await user.add('attacker', 'Ike', 'Heather');
  await user.sees('These 3 attackers');
  const colours = (nodes) => nodes.slice(0, 7).map(({ colour }) => colour);
  expect(colours(await user.drawn())).toEqual(colours(before));
  const shown = (selector, property) =>
    user.readAll(selector, (all, name) => [...new Set(all.map((one) => getComputedStyle(one)[name]))].sort(), property);
  await expect.poll(() => shown('.people .plain circle', 'fill')).toEqual(await shown('.swatch', 'backgroundColor'));
});

test('fingerprints stand in their nodes, undistorted, as the attackers change', async ({ user }) => {
  await user.press('Present');
  await user.sees('One attacker, Bo', '.foot');
  const badges = () =>
    user.readAll('.people text', (all) =>
      all.map((text) => ({
        words: text.textContent,
        fits: text.getBBox().width <= text.parentNode.firstChild.getBBox().width,
        stretch: text.getScreenCTM().a / text.getScreenCTM().d,
      })),
    );
  for (const [node, attackers] of [
    [2, 2],
    [11, 3],
  ]) {
    await user.clickNode(node);
    const words = expect.stringMatching(`^\\d(,\\d){${attackers - 1}}$`);
    await expect.poll(badges).toEqual(Array(12 - attackers).fill({ words, fits: true, stretch: expect.closeTo(1) }));
  }
  // Four numbers in one node could not be read from a seat.
  await user.clickNode(4);
  await expect.poll(badges).toEqual([]);
});

test('a name that is a number is set apart wherever it stands, and lights its person', async ({ user }) => {
  await user.paste('701 702\n702 703\n703 704\n704 702\n704 705');
  await user.clickNode(0);
  await user.sees('Person 701 is now an attacker', '.announcement');
  for (const buttons of [
    [],
    ['Solve'],
    ['Why? the worst attackers'],
    ['Step through', 'Start', 'Step forward'],
    ['Attack & defend', 'Knows the whole network'],
  ]) {
    for (const button of buttons) await user.press(button);
    if (buttons.includes('Attack & defend')) await user.page.getByText('People by name').click();
    await user.page.locator('.panel .person').first().waitFor();
    expect(await user.text('main'), buttons.join()).not.toMatch(/(?<!#|[pP]erson )70\d/);
  }
  await user.press('Explore');
  await user.page.locator('.classes .person', { hasText: '705' }).hover();
  await user.sees('#705 is 3 links from #701. Nobody else is.', '.caption');
  for (const [family, name] of [
    [/Grid/, 'r4c5'],
    [/Hypercube/, '#0110'],
  ]) {
    await user.press('Examples');
    await user.press(family);
    await user.press('Generate');
    await user.sees(name, '.overlay');
  }
});

test('among 300 people the smallest crowds stand out', async ({ user }) => {
  await user.press('Examples');
  await user.press(/Barabási/);
  await user.field('People').fill('300');
  await user.press('Generate');
  await user.sees('300 people');
  await user.add('attacker', '5', '#200');
  await user.sees('These 2 attackers');
  await user.sees('in other crowds', '.legend');
  const widths = await user.readAll('.people > g', (all) => all.map((one) => one.getBBox().width));
  const drawn = await user.drawn();
  const least = Math.min(...widths);
  expect(widths.filter((width) => width < least + 0.1).length).toBeGreaterThan(250);
  expect(Math.min(...widths.filter((_, node) => drawn[node].role === 'exposed'))).toBeGreaterThan(2 * least);
});

test.for(['no-preference', 'reduce'])(
  'a new attacker’s wave does not hold up the answer: motion %s',
  async (reducedMotion, { arrive }) => {
    const user = await arrive({ reducedMotion });
    await user.sees('One attacker');
    await user.page.evaluate(() => {
      new MutationObserver((_, observer) => {
        observer.disconnect();
        window.atAnswer = {
          badge: document.querySelector('.people').children[5].textContent,
          rings: document.getAnimations().filter(({ animationName }) => animationName === 'run-along').length,
          splits: document.getAnimations().filter(({ transitionProperty }) => transitionProperty === 'fill').length,
        };
      }).observe(document.querySelector('.verdict'), { subtree: true, childList: true, characterData: true });
    });
    await user.clickNode(9);
    const moves = reducedMotion === 'reduce' ? { rings: 0, splits: 0 } : { rings: 4, splits: 3 };
    await expect.poll(() => user.page.evaluate(() => window.atAnswer)).toEqual({ badge: '2,3', ...moves });
  },
);

test('pointing at a person draws a shortest path from each attacker, and lights their lookalikes', async ({ user }) => {
  await user.clickNode(9);
  const { x, y } = await user.nodeAt(8);
  await user.page.mouse.move(x, y);
  await user.sees('Hana is 3 links from Bo and 2 links from Di, like 1 other.', '.caption');
  const steps = await user.readAll('.paths path', (all) =>
    all.map((path) => path.getAttribute('d').split('M').length - 1),
  );
  expect([steps, await count(user, '.lookalike')]).toEqual([[3, 2], 2]);
});

test('on a phone, a tap on a name or a long press on a person does the same', async ({ arrive }) => {
  const user = await arrive(touch(390, 844));
  await user.page.locator('.headline .person', { hasText: 'Gus' }).tap();
  await user.sees('Gus is 4 links from Bo.', '.caption');
  const touches = await user.page.context().newCDPSession(user.page);
  await touches.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [await user.nodeAt(8)] });
  await user.sees('Hana is 3 links from Bo', '.caption');
  await touches.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await user.settle();
  await expect.poll(() => Promise.all([count(user, '.people .attacker'), count(user, '.paths path')])).toEqual([1, 1]);
});

test('one switch hides the names and another the results, on every screen', async ({ user }) => {
  const screens = [['Explore'], ['Solve'], ['Attack & defend']];
  await user.toggle('Names');
  for (const buttons of screens) {
    for (const button of buttons) await user.press(button);
    if (buttons.includes('Attack & defend')) {
      await user.field('Defence').selectOption('distances');
      await user.sees('Cost:');
    } else await user.page.locator('.panel .headline').waitFor();
    const named = await user.page.locator('main').evaluate((main) => {
      const attackers = [...main.querySelectorAll('.name.attacker')].map((name) => name.textContent);
      return (main.textContent.match(/Bo|Ines|Omar|Tova|Cy|Femi|Yuki|Hana|Eli|Gus/g) ?? []).filter(
        (name) => !attackers.includes(name),
      );
    });
    expect(named, buttons.join()).toEqual([]);
  }
  await user.keys('h', 'r');
  for (const buttons of screens) {
    for (const button of buttons) await user.press(button);
    await user.sees('The results are hidden');
    expect(await user.text('.panel'), buttons.join()).not.toMatch(/Gus|μ =|anonymous|impossible|links? added/);
    const drawn = await user.drawn();
    expect(drawn.filter(({ role, badge }) => badge || role === 'exposed')).toEqual([]);
    expect(new Set(drawn.filter(({ role }) => role === 'plain').map(({ colour }) => colour)).size).toBe(1);
    expect((await links(user)).filter(({ dashed }) => dashed)).toEqual([]);
  }
  await user.press('Explore');
  await user.press('Show them');
  await user.sees('can single out Gus');
});

test('an edit changes only the elements that it touches', async ({ user }) => {
  await user.example('Karate club');
  await user.nodeAt(0);
  await user.page.locator('.cytoscape').evaluate(({ _cyreg: { cy } }) => {
    window.changes = [];
    cy.on('add remove position', ({ type, target }) => window.changes.push(`${type} ${target.group()}`));
  });
  await user.clickNode(3);
  await user.keys('e');
  await user.clickNode(11);
  await user.sees('33 people · 77 links');
  expect(await user.page.evaluate(() => window.changes.sort())).toEqual(['remove edges', 'remove nodes']);
});

test('the first screen says what is at stake and leads into the course; a network takes a title', async ({ user }) => {
  await user.sees('Can an attacker in the network still tell who is who');
  await user.press('Start here');
  await user.sees('This is a network.');
  await user.press('All lessons');
  await user.press('Explore');
  await user.press('Study group');
  await user.field('Title').fill(' ');
  await user.keys('Enter');
  await user.sees('A title cannot be empty');
  await user.field('Title').fill('<b>Year 9</b>');
  await user.keys('Enter');
  await user.page.reload();
  await user.sees('<b>Year 9</b> · 12 people');
});
