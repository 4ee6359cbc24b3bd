import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findChromium } from '../../web/tooling/shell.js';

export const FROM_DISK = pathToFileURL(resolve('dist/antidim.html')).href;
/** A name for loopback that browsers do not trust, as they do not trust an address in a classroom. */
export const ROOM_HOST = 'classroom.test';
const HEADER_ACTIONS = [
  'Help',
  'Examples',
  'Open',
  'Share',
  'Export',
  'Present',
  'Add to deck',
  'Decks',
  'Homework',
  'Mark',
  'Print',
  'Keys and points',
];
const SUB_PATH = '/courses/privacy/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export function launch() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', `--host-resolver-rules=MAP ${ROOM_HOST} 127.0.0.1`, '--no-proxy-server'],
  });
}

/** A plain static host with dist/ under a sub-path. `site.rewrite` may change a file on its way out. */
export async function host() {
  const site = { requests: [], rewrite: (_name, body) => body };
  const server = createServer(async (request, response) => {
    site.requests.push(request.url);
    const name = request.url.slice(SUB_PATH.length).replace(/\?.*/, '') || 'index.html';
    const body = request.url.startsWith(SUB_PATH) && (await readFile(`dist/${name}`, 'utf8').catch(() => false));
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'text/plain' });
    response.end(body ? site.rewrite(name, body) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  site.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}

/** The page as a user meets it. */
export class User {
  constructor(page) {
    this.page = page;
    this.faults = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
  }

  /** Turns English text to look for into what this user's page shows. */
  wording = (text) => text;

  async visit(url) {
    await this.page.goto(url);
    await this.page.locator('.panel > *, main.plain').first().waitFor();
    // The font comes after the first screen, and may move things. Some tests never let it come.
    const hasFont = () => [...document.fonts].some(({ status }) => status === 'loaded');
    await this.page.waitForFunction(hasFont, undefined, { timeout: 4000 }).catch(() => undefined);
    return this;
  }

  button(name) {
    return this.page.getByRole('button', { name: this.wording(name, true), exact: typeof name === 'string' });
  }

  /** On a narrow screen the header's actions are in a menu. */
  async press(name) {
    if (HEADER_ACTIONS.includes(name) && (await this.button('More').count()) > 0) await this.button('More').click();
    await this.button(name).click();
  }

  async startEmpty() {
    await this.press('Draw');
    await this.press('New, empty page');
  }

  async option(name) {
    await this.press('Options');
    await this.press(name);
  }

  toggle(name) {
    return this.page.getByRole('switch', { name }).click();
  }

  /** Waits until the text is on the page. */
  async sees(text, within = 'body') {
    await this.page.locator(within).getByText(this.wording(text)).filter({ visible: true }).first().waitFor();
  }

  async text(selector) {
    return (await this.page.locator(selector).first().innerText()).replaceAll('\u00a0', ' ');
  }

  /**
   * Runs `read` on all that match a CSS selector. Playwright's `evaluateAll` and `allInnerTexts` find the elements in
   * one turn of the page and read them in another, by when they may have been replaced; this does both in one.
   */
  readAll(selector, read, argument) {
    const [query, extra] = [selector, argument].map((value) => JSON.stringify(value));
    return this.page.evaluate(`(${read})([...document.querySelectorAll(${query})], ${extra})`);
  }

  texts(selector) {
    // biome-ignore lint/performance/useDomNodeTextContent: the text as it is shown, with its cells apart. SVG has none.
    return this.readAll(selector, (all) => all.map((one) => one.innerText ?? one.textContent));
  }

  async type(text) {
    await this.press('Paste');
    await this.page.locator('dialog textarea').evaluate((field, value) => {
      field.value = value;
      field.dispatchEvent(new Event('input'));
    }, text);
  }

  async submit(text) {
    await this.type(text);
    await this.press(/^Show this network/);
  }

  async paste(text) {
    await this.type(text);
    await this.page.locator('.reading[aria-busy=false]').waitFor({ timeout: 60_000 });
    await this.press(/^Show this network/);
    await this.page.locator('dialog').waitFor({ state: 'detached', timeout: 60_000 });
  }

  /** Where a node is seen in the window, by its number. */
  async nodeAt(node) {
    await this.page.locator('.people > g').nth(Number(node)).waitFor({ state: 'attached' });
    await this.page.locator('.cytoscape[aria-busy=false]').waitFor();
    await this.settle();
    return this.page.evaluate((index) => {
      const { x, y, width, height } = document
        .querySelector('.people')
        .children[index].firstChild.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, Number(node));
  }

  async tapNode(node) {
    const { x, y } = await this.nodeAt(node);
    await this.page.touchscreen.tap(x, y);
  }

  async clickNode(node) {
    const { x, y } = await this.nodeAt(node);
    await this.page.mouse.click(x, y);
  }

  /** A point of the canvas, as shares of its width and height. */
  async spot(across, down) {
    const { x, y, width, height } = await this.page.locator('.cytoscape').boundingBox();
    return { x: x + across * width, y: y + down * height };
  }

  async drag(from, to) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await this.page.mouse.up();
  }

  field(label) {
    return this.page.getByLabel(this.wording(label, true), { exact: true });
  }

  keys(...keys) {
    return keys.reduce((done, key) => done.then(() => this.page.keyboard.press(key)), Promise.resolve());
  }

  async add(kind, ...names) {
    for (const name of names) {
      await this.page.getByLabel(this.wording(new RegExp(`Add an? ${kind} by name`))).fill(name);
      await this.keys('Enter');
    }
  }

  async example(title) {
    await this.press('Examples');
    await this.press(new RegExp(title));
    await this.page.locator('.counts', { hasText: title }).waitFor({ state: 'attached' });
  }

  /** The bytes that a button saves. */
  async download(button) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.press(button)]);
    return readFile(await file.path());
  }

  async openFile(name, buffer) {
    await this.press('Open');
    await this.page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  }

  /** How each node is drawn, and where in the plane. */
  drawn() {
    return this.page.locator('.cytoscape').evaluate((element) => {
      const { cy } = element._cyreg;
      return [...document.querySelectorAll('.people > g')].map((node) => {
        const { e, f } = node.transform.baseVal[0].matrix;
        return {
          role: node.classList[1],
          colour: node.firstChild.getAttribute('fill'),
          badge: node.textContent,
          x: Math.round((e - cy.pan().x) / cy.zoom()) + 0,
          y: Math.round((f - cy.pan().y) / cy.zoom()) + 0,
        };
      });
    });
  }

  settle() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }
}
