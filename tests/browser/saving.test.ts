import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { test } from './fixture';
import { FROM_DISK, ROOM_HOST } from './harness';

const released = (name) => readFileSync(`tests/fixtures/released/${name}`, 'utf8').trim();
const stored = (user) =>
  user.page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const store = (await done(indexedDB.open('antidim'))).transaction('kept').objectStore('kept');
    return JSON.stringify(await Promise.all([done(store.getAllKeys()), done(store.getAll())]));
  });
const saved = (user, words) => expect.poll(() => stored(user)).toContain(words);

async function linkOf(user) {
  await user.press('Share');
  return user.field('Link').inputValue();
}

test('work survives a reload, and two tabs on one network follow each other', async ({ user, arrive }) => {
  await user.paste('Ann Bob\nBob Cat');
  await user.clickNode(1);
  await saved(user, 'attackers\\":[1]');
  const other = await arrive({ context: user.page.context() });
  await other.sees('One attacker, Bob');
  await other.clickNode(0);
  await user.page.bringToFront();
  await user.sees('single out Cat');
  await user.page.reload();
  await user.sees('single out Cat');
  await user.press('Open');
  expect(await user.texts('.stored b')).toEqual(['Pasted network']);
});

/** Runs in the page. While `sessionStorage.fault` is set, IndexedDB answers only when `answer` is called, or fails. */
function faultyDatabase() {
  const open = IDBFactory.prototype.open;
  IDBFactory.prototype.open = function (...args) {
    if (!sessionStorage.fault) return open.apply(this, args);
    const request = { error: new DOMException('broken', 'UnknownError') };
    if (sessionStorage.fault === 'fails') setTimeout(() => request.onerror());
    window.answer = () => {
      open.apply(this, args).onsuccess = ({ target }) => Object.assign(request, { result: target.result }).onsuccess();
    };
    return request;
  };
}

test('a slow or failed read is reported, and never taken for an empty store', async ({ arrive }) => {
  const user = await arrive({ script: faultyDatabase });
  const reloadWith = async (fault) => {
    await user.page.evaluate((name) => sessionStorage.setItem('fault', name), fault);
    await user.page.reload();
  };
  await user.paste('Ann Bob');
  await saved(user, 'Ann');
  const before = await stored(user);
  await reloadWith('slow');
  await user.sees('Reading your saved work');
  await user.page.evaluate('answer()');
  await user.sees('2 people · 1 link');
  await reloadWith('fails');
  await user.sees('Your saved work could not be read');
  await user.press('Go on without saving');
  await user.clickNode(3);
  await user.sees('This network is not saved');
  user.page.on('dialog', (warning) => warning.accept());
  await reloadWith('');
  await user.sees('2 people · 1 link');
  expect(await stored(user)).toBe(before);
});

test('what version 1 autosaved opens', async ({ arrive }) => {
  const entry = JSON.stringify(`1790000000000\n${released('version-1.antidim.json')}`);
  const user = await arrive({
    script: `localStorage.setItem('antidim.work.1-2', ${entry}); localStorage.setItem('antidim.lesson.crowds', '2')`,
  });
  await user.sees('Lunch table · 4 people · 4 links');
  await user.sees('know only their neighbours');
  await user.press('Learn');
  await user.sees('2 of 4 done');
  await saved(user, 'Lunch table');
  await expect.poll(() => user.page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test('damaged storage is reported and left as it was', async ({ arrive }) => {
  const user = await arrive({ script: `localStorage.setItem('antidim.work.1', '5\\n{"format":"antidim","vers')` });
  await user.sees('could not be opened. It has not been changed');
  expect(String(await user.download('Download it'))).toBe('{"format":"antidim","vers');
  await user.paste('Ann Bob');
  await saved(user, 'Ann');
  await saved(user, 'antidim.work.1"');
});

test('blocked storage is reported, the page still works, and leaving warns', async ({ arrive }) => {
  const user = await arrive({
    script: () => {
      for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'BroadcastChannel']) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('no', 'SecurityError');
          },
        });
      }
    },
  });
  await user.paste('Ann Bob');
  await user.sees('2 people · 1 link · not saved');
  expect(JSON.parse(await user.download('Save a file')).nodes).toEqual(['Ann', 'Bob']);
  const [warning] = await Promise.all([user.page.waitForEvent('dialog'), user.page.close({ runBeforeUnload: true })]);
  expect(warning.type()).toBe('beforeunload');
  await warning.accept();
});

test('work is kept when localStorage is full, and when the tab is closed at once', async ({ user, arrive }) => {
  const context = user.page.context();
  await user.paste('Ann Bob\nBob Cat');
  await user.clickNode(1);
  await user.page.close({ runBeforeUnload: true });
  await expect.poll(() => user.page.isClosed()).toBe(true);
  const next = await arrive({ context });
  await next.sees('One attacker, Bob');
  await saved(next, 'attackers\\":[1]');
  await next.page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await next.paste('Cat Dan\nDan Eve\nEve Fay');
  await saved(next, 'Fay');
  await next.page.reload();
  await next.sees('4 people · 3 links');
});

test('over plain HTTP, reloads and edits keep one copy', async ({ arrive, site }) => {
  const user = await arrive({ url: site.url.replace('127.0.0.1', ROOM_HOST) });
  for (const node of [1, 2, 3]) {
    await user.clickNode(node);
    await user.page.reload();
    await user.sees(`These ${node + 1} attackers`);
  }
  await user.press('Open');
  await expect.poll(() => user.page.locator('.stored li').count()).toBe(1);
});

test('a removed network stays removed, and Remove everything leaves nothing', async ({ user }) => {
  await user.press('Add to deck');
  await user.paste('Ann Bob\nBob Cat');
  await saved(user, 'Ann');
  await user.press('Open');
  await user.press('Remove Pasted network');
  await user.button('Yes, remove').blur();
  await user.press('Yes, remove');
  await user.keys('Escape');
  await user.clickNode(1);
  await user.sees('not saved');
  await user.page.reload();
  await user.sees('Study group');
  await expect.poll(() => stored(user)).toMatch(/^(?!.*Ann).*My deck/);
  await user.page.evaluate(() => localStorage.setItem('antidim.lesson.crowds', '2'));
  await user.page.reload();
  await user.press('Open');
  await user.press('Remove everything');
  await user.press('Yes, remove');
  await expect
    .poll(async () => [await stored(user), await user.page.evaluate(() => localStorage.length)])
    .toEqual(['[[],[]]', 0]);
  await user.page.locator('dialog').getByRole('button', { name: 'Undo' }).click();
  await saved(user, 'My deck');
});

test.for([
  ['old JavaScript', 'delete Array.prototype.toSorted'],
  ['no WebAssembly', 'delete window.WebAssembly'],
  ['old WebAssembly', 'WebAssembly.validate = () => false'],
])('a browser with %s is told what it needs', async ([, script], { browser, site }) => {
  const page = await browser.newPage();
  await page.addInitScript(script);
  for (const url of [site.url, FROM_DISK]) {
    await page.goto(url);
    expect(await page.locator('body').innerText()).toMatch(/^Antidim cannot run.*Safari or iOS 16.4.*switched on\.$/s);
  }
  expect(await page.locator('#browser-check').textContent()).not.toMatch(
    /=>|`|\b(let|const|class)\b|\?[.?]|\.\.\.|,\s*\)/,
  );
  await page.close();
});

test('a link carries the document past the server, and leaves the receiver’s work alone', async ({
  user,
  arrive,
  site,
}) => {
  await user.example('Kite');
  await user.clickNode(9);
  await user.press('Solve');
  await user.field('ℓ').fill('2');
  const link = await linkOf(user);
  await user.page.getByRole('img', { name: 'QR code of the link' }).waitFor();
  const receiver = await arrive();
  await receiver.paste('Ann Bob');
  await receiver.page.goto(link);
  await receiver.sees('in the right place');
  expect(await receiver.field('ℓ').inputValue()).toBe('2');
  const places = async (someone) => (await someone.drawn()).map(({ x, y }) => [x, y]);
  await expect.poll(() => places(receiver)).toEqual(await places(user));
  await receiver.press('Explore');
  await receiver.sees('One attacker, Jane');
  expect(site.requests.join()).not.toContain('doc=');
  await receiver.page.reload();
  await receiver.sees('Kite', '.counts');
  await receiver.press('Open');
  await receiver.press(/^Pasted network/);
  await receiver.sees('2 people · 1 link');
});

test('a version 1 link opens; a cut link and a newer file get a message', async ({ arrive, site }) => {
  const link = site.url + released('version-1.link.txt');
  const user = await arrive({ url: link });
  await user.sees('Lunch table');
  await user.page.goto(link.slice(0, -20));
  await user.sees('damaged or was cut short');
  await user.openFile(
    'next.json',
    Buffer.from(released('version-1.antidim.json').replace('"version":1', '"version":2')),
  );
  await user.sees('newer Antidim');
  await user.sees('Lunch table', '.counts');
});

test('where a link cannot work, the file is offered', async ({ user, arrive }) => {
  await user.paste(Array.from({ length: 9000 }, (_, node) => `n${node} n${(node * node) % 8999}`).join('\n'));
  await user.press('Share');
  await user.sees('too large for a link');
  const fromDisk = await arrive({ url: FROM_DISK });
  await fromDisk.press('Share');
  await fromDisk.sees('runs from a file on your disk');
  const file = await fromDisk.download('Save file');
  await user.keys('Escape');
  await user.openFile('study.antidim.json', file);
  await user.sees('One attacker, Bo, can single out Gus.');
});

test('the page picks up a new release, and then works offline', async ({ user, site }) => {
  const cacheNames = () => user.page.evaluate(() => caches.keys());
  await user.page.waitForFunction(() => navigator.serviceWorker.controller);
  site.rewrite = (name, body) =>
    name === 'service-worker.js'
      ? body.replace(/"id":"\w+"/, '"id":"next"')
      : body.replace('<title>Antidim', '<title>Next');
  await user.page.reload();
  expect(await user.page.title()).toBe('Next');
  await user.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(cacheNames).toEqual([expect.stringMatching(/next$/)]);
  site.stop();
  await user.page.reload();
  expect(await user.page.title()).toBe('Next');
  await user.press('Solve');
  await user.sees('kopt = 3');
});

test('one visit is enough to work offline', async ({ user, site }) => {
  await user.page.waitForFunction(() => navigator.serviceWorker.controller);
  site.stop();
  await user.page.reload();
  await user.sees('One attacker, Bo, can single out Gus.');
  await user.press('Solve');
  await user.sees('kopt = 3');
});

test('the page is usable after 500 kB, and says so if the rest cannot be fetched', async ({ arrive, site }) => {
  site.rewrite = (name, body) => (name.startsWith('assets/rest') ? 'cut off' : body);
  const user = await arrive({ serviceWorkers: 'block' });
  await user.clickNode(9);
  await user.sees('These 2 attackers');
  const names = new Set(site.requests.map((path) => path.replace('/courses/privacy/', '') || 'index.html'));
  const needed = [...names].filter((name) => !name.startsWith('assets/rest'));
  expect(needed.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0)).toBeLessThan(500_000);
  await user.press('Solve');
  await user.sees('could not be loaded');
  site.rewrite = (_name, body) => body;
  await user.press('Reload');
  await user.sees('kopt = 3');
});

test('the readers are fetched after the first screen, and the page says so if they cannot be', async ({
  arrive,
  site,
}) => {
  site.rewrite = (name, body) => (name.startsWith('assets/worker') ? 'cut off' : body);
  const user = await arrive({ serviceWorkers: 'block' });
  await user.submit('Ann Bob\nBob Cat');
  await user.sees('could not be loaded');
  site.rewrite = (_name, body) => body;
  await user.page.reload();
  await user.press('Close');
  await user.paste('Ann Bob\nBob Cat');
  await user.sees('3 people');
});

test('every build carries the WASM module once', () => {
  const sample = gzipSync(readFileSync('build/wasm/engine.wasm'), { level: 9 }).toString('base64').slice(1000, 1100);
  const scripts = readdirSync('dist/assets').map((name) => `dist/assets/${name}`);
  for (const files of [scripts, ['dist/antidim.html'], ['build/browser/antidim.js']]) {
    expect(
      files
        .map((file) => readFileSync(file, 'utf8'))
        .join('')
        .split(sample).length,
    ).toBe(2);
  }
});

test('an opened network is said to be saved, and need not be, even after its table was checked', async ({ user }) => {
  await user.paste('from,to\nAnn,Bob\nBob,Cat');
  await user.sees('It is saved in this browser');
  await user.press('Read it another way…');
  await user.press('Check the table…');
  await user.field('Replace names with made-up ones').check();
  await user.page.locator('dialog b', { hasText: '3 people' }).waitFor();
  await user.press('Show this network');
  await user.press('Don’t save this');
  await user.clickNode(1);
  await user.page.reload();
  await user.sees('Study group');
  await expect.poll(() => stored(user)).not.toContain('Ann');
});
