// Seeded walks through the page in two browser tabs. After every step the picture must show the document, and nothing
// that the page has accepted as saved may be missing. The walk uses only what a user can see and press.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { findCodes, writeHandIn } from '../../web/decks/hand-in';
import { Rng } from '../../web/model/rng';
import { test } from './fixture';

/** A round takes every kind of step once, in a random order, so that no seed leaves a kind out. */
const ROUNDS = 2;
const FEWEST_PEOPLE = 4;
const released = (name) => readFileSync(`tests/fixtures/released/${name}`, 'utf8').trim();
const HOMEWORK = findCodes(released('version-1.hand-ins.txt'))[0].handIn.homework;
const SLIDES = JSON.parse(released('version-1.antidim-deck.json')).slides;
const FREE_QUESTION = SLIDES.findIndex(({ question }) => question?.kind === 'free');
const HOMEWORK_LINK = released('version-1.homework-link.txt').replace(/^[^#]*/, '');

/** Runs in the page: which screen this is. */
function screenNow() {
  const parts =
    '.header h1, .tabs [aria-current], :is(.panel, main > .stack) > .segmented [aria-pressed=true], .filmstrip [aria-current] b, dialog h2';
  return [...document.querySelectorAll(parts)].map(({ textContent }) => textContent.trim()).join(' / ');
}

/** Runs in the page: the document's title and size, and the people and links that are drawn. */
function pictureNow() {
  const counts = /^(.*) · (\d+) people · (\d+) links/.exec(document.querySelector('.counts')?.textContent ?? '');
  if (!counts) return null;
  const { cy } = document.querySelector('.cytoscape')._cyreg;
  const places = [...document.querySelectorAll('.people > g')].map((node) => node.transform.baseVal[0].matrix);
  const personAt = ({ x, y }) => places.findIndex(({ e, f }) => Math.hypot(e - x, f - y) < 2);
  const links = cy.edges().filter((edge) => !edge.data('added') && !edge.hasClass('added'));
  return {
    title: counts[1],
    isFrozen: cy.batching(),
    size: [Number(counts[2]), Number(counts[3])],
    people: [places.length, cy.nodes().length],
    links: links
      .map((edge) =>
        [edge.source(), edge.target()]
          .map((end) => personAt(end.renderedPosition()))
          .sort((a, b) => a - b)
          .join(),
      )
      .sort(),
  };
}

/** A path of `size` people with one more link. Its size is enough to know all its links. */
const linksOf = (size) => [...Array.from({ length: size - 1 }, (_, node) => [node, node + 1]), [0, 2]];
const textOf = (size) =>
  linksOf(size)
    .map(([first, second]) => `A${first + 1}, A${second + 1}`)
    .join('\n');

class Walk {
  /** The size of each saved network, by its title. */
  networks = new Map();
  students = [];
  answer = undefined;

  constructor(seed, tabs, site) {
    Object.assign(this, { rng: new Rng(seed), tabs, user: tabs[0], site });
  }

  screen = () => this.user.page.evaluate(screenNow);
  picture = () => this.user.page.evaluate(pictureNow);
  shows = async (selector) => (await this.user.page.locator(selector).count()) > 0;

  async toTabs(tab) {
    const { user } = this;
    if (await this.shows('.filmstrip, .intake')) await user.press('All decks');
    if (!(await this.shows('.tabs'))) await user.visit(`${this.site.url}#`);
    if (tab || !(await this.shows('.counts'))) await user.press(tab ?? 'Explore');
  }

  async toMarking() {
    if (await this.shows('.intake')) return;
    await this.toTabs('Decks');
    await this.user.page.locator('.entries .entry').first().click();
    await this.user.press('Mark');
  }

  async toAnswerField() {
    const { user } = this;
    if (!(await this.shows('.header.course.plain'))) await user.visit(this.site.url + HOMEWORK_LINK);
    await user.page.locator('.places, main.plain form').first().waitFor();
    if (await user.button('Continue as Ada').count()) await user.press('Continue as Ada');
    else if (await this.shows('main.plain form')) {
      await user.field('Your name, as your teacher knows it').fill('Ada');
      await user.press('Begin');
    }
    await user.field('Part').selectOption(String(FREE_QUESTION));
  }

  async openNetwork(title, size) {
    await this.toTabs();
    await this.user.openFile(`${title}.txt`, Buffer.from(textOf(size)));
    await this.user.sees(title, '.counts');
    this.networks.set(title, size);
  }

  /** Shows a network whose links the walk knows. */
  async toKnownNetwork() {
    await this.toTabs();
    if (!this.networks.has((await this.picture()).title)) await this.steps.openNetwork();
  }

  async handIn() {
    const name = `Student ${this.students.length}`;
    await this.toMarking();
    await this.user.field('Hand-in codes').fill(
      writeHandIn({
        homework: HOMEWORK,
        name,
        writer: 1,
        time: 1,
        replies: Array(SLIDES.length).fill({ text: 'Why not?' }),
      }),
    );
    await this.user.press('Mark them');
    await this.user.press(new RegExp(`^${name}, question \\d+: for you to mark`));
    await this.user.press('Half right');
    await this.user.keys('Escape');
    this.students.push(name);
  }

  /** Runs `action` in the other tab, while this one stays on its screen. */
  async inOtherTab(action) {
    await this.steps.otherTab();
    await action();
    await this.steps.otherTab();
  }

  steps = {
    openNetwork: () => this.openNetwork(`net${this.networks.size}`, FEWEST_PEOPLE + this.rng.below(12)),
    openTwice: async () => {
      await this.steps.openNetwork();
      await this.openNetwork(...[...this.networks].at(-1));
      await this.readSavedList();
    },
    edit: async () => {
      await this.toKnownNetwork();
      const { title, size } = await this.picture();
      const next = size[0] + 1 + this.rng.below(3);
      await this.user.option('Edit as text');
      await this.user.page.locator('#typed-network').fill(textOf(next));
      await this.user.option('Close the text');
      this.networks.set(title, next);
    },
    undoTwice: async () => {
      const undo = '.toolbar [aria-label=Undo]';
      if (!(await this.shows('.counts')) || !(await this.shows(undo))) return;
      await this.user.page.locator(undo).dblclick({ delay: 30 });
      await this.user.button('Redo').waitFor();
      await this.user.settle();
      // Undo may pass through two networks, and changes each as it goes.
      await this.readSavedList(true);
    },
    tab: () => this.toTabs(this.rng.pick(['Explore', 'Solve', 'Learn', 'Decks'])),
    growAndShrinkInLab: async () => {
      await this.toKnownNetwork();
      await this.toTabs('Attack & defend');
      await this.user.field('Defence').selectOption('distances');
      await this.user.sees('Export the release');
      await this.user.press('Original');
      await this.steps.edit();
      await this.check();
      await this.user.sees('Export the release');
      await this.openNetwork(`net${this.networks.size}`, FEWEST_PEOPLE);
    },
    handInsInBothTabs: async () => {
      await this.toMarking();
      await this.inOtherTab(() => this.handIn());
      await this.handIn();
      await this.steps.reload();
    },
    answerInOtherTab: async () => {
      await this.toAnswerField();
      await this.checkAnswer();
      await this.inOtherTab(async () => {
        await this.toAnswerField();
        this.answer = `Answer ${this.rng.below(1000)}`;
        await this.user.field('Your answer').fill(this.answer);
        await this.user.press(/^(Next|Hand in)$/);
      });
      await this.user.press(/^(Next|Hand in)$/);
      await this.toAnswerField();
      await this.checkAnswer();
    },
    doubleClickRemove: async () => {
      await this.toKnownNetwork();
      await this.user.press('Open');
      await this.user.press('Remove everything');
      // What appears under the pointer depends on the window's size. This is the worst case.
      await this.user.button('Yes, remove').hover();
      await this.user.page.mouse.down({ clickCount: 2 });
      await this.user.page.mouse.up({ clickCount: 2 });
      await this.user.keys('Escape');
      await this.readSavedList();
    },
    reload: async () => {
      const before = await this.screen();
      await this.user.page.reload();
      await expect.poll(this.screen).toBe(before);
    },
    backAndForward: async () => {
      const before = await this.screen();
      // Entry 0 is the empty tab, and Back from entry 1 leaves the site.
      if ((await this.user.page.evaluate(() => navigation.currentEntry.index)) < 2) return;
      await this.user.page.goBack();
      await this.user.page.locator('.header').waitFor();
      await this.check();
      await this.user.page.goForward();
      await expect.poll(this.screen).toBe(before);
    },
    otherTab: async () => {
      this.user = this.tabs.find((user) => user !== this.user);
      await this.user.page.bringToFront();
    },
  };

  /** After Undo, the sizes may have gone back, but every network must still be there, once. */
  async readSavedList(sizesMayChange) {
    await this.user.press('Open');
    const list = async () =>
      (await this.user.texts('.stored .entry'))
        .map((row) => /^(.*)\n+(\d+) people/.exec(row))
        .map(([, title, size]) => [title, Number(size)]);
    if (sizesMayChange)
      for (const [title, size] of await list()) if (this.networks.has(title)) this.networks.set(title, size);
    await expect.poll(async () => (await list()).sort()).toEqual([...this.networks].sort());
    await this.user.keys('Escape');
  }

  async checkAnswer() {
    await expect.poll(() => this.user.field('Your answer').inputValue()).toBe(this.answer ?? '');
  }

  async check() {
    const { title } = (await this.picture()) ?? {};
    const size = this.networks.get(title);
    if (size) {
      const links = linksOf(size).map(String).sort();
      await expect
        .poll(this.picture)
        .toEqual({ title, isFrozen: false, size: [size, links.length], people: [size, size], links });
    }
    if (await this.shows('.intake')) {
      const rows = async () =>
        (await this.user.texts('.marks tbody tr')).map((row) => `${/^Student \d+/.exec(row)} ${row.includes('◐')}`);
      await expect.poll(async () => (await rows()).sort()).toEqual(this.students.map((name) => `${name} true`).sort());
    }
  }
}

test.for([1, 2, 3])(
  'random walk %i loses nothing and draws nothing stale',
  { timeout: 360_000 },
  async (seed, { arrive, site }) => {
    const first = await arrive({ reducedMotion: 'reduce' });
    await first.openFile('deck.json', Buffer.from(released('version-1.antidim-deck.json')));
    await first.sees('Slide 1');
    const walk = new Walk(seed, [first, await arrive({ context: first.page.context() })], site);
    await first.page.bringToFront();
    const names = [...Object.keys(walk.steps), 'reload'];
    const taken = [];
    try {
      for (const name of Array.from({ length: ROUNDS }, () => walk.rng.shuffled(names)).flat()) {
        taken.push(name);
        await walk.steps[name]();
        await walk.check();
      }
      await walk.steps.reload();
      await walk.toTabs();
      await walk.readSavedList();
      await walk.toMarking();
      await walk.check();
      await walk.toAnswerField();
      await walk.checkAnswer();
    } catch (cause) {
      throw new Error(`The walk failed in or after step ${taken.length} of: ${taken.join(', ')}.`, { cause });
    }
  },
);
