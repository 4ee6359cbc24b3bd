// The main flow in Safari's engine, over plain WebDriver calls: Playwright drives only its own builds of WebKit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { KARATE } from '../../web/examples/real-networks';
import { edgeList } from '../web/cases';
import { host } from './harness';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

async function startWebKit() {
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x900x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  onTestFinished(() => process.kill(-driver.pid));
  async function call(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await expect.poll(() => call('/status')).toBeTruthy();
  const { sessionId } = await call('/session', { capabilities: {} });
  return (path, body) => call(`/session/${sessionId}${path}`, body);
}

test.runIf(process.platform === 'linux')(
  'WebKit: paste, pick an attacker, solve, ask why, and do a lesson',
  { timeout: 180_000 },
  async () => {
    const site = await host();
    onTestFinished(site.stop);
    const send = await startWebKit();
    const run = (script, ...args) => send('/execute/sync', { script: `return (${script})(...arguments)`, args });
    const sees = (words) =>
      expect
        .poll(() => run(() => document.body.textContent.replace(/\s+/g, ' ')), { timeout: 40_000 })
        .toContain(words);
    async function clickOn(find, argument) {
      const centre = `(argument) => { const element = (${find})(argument); element?.scrollIntoView({ block: 'nearest' }); return element?.getBoundingClientRect().toJSON(); }`;
      await expect.poll(() => run(centre, argument)).toBeTruthy();
      const { x, y, width, height } = await run(centre, argument);
      const actions = [
        { type: 'pointerMove', x: Math.round(x + width / 2), y: Math.round(y + height / 2) },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await send('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    }
    const press = (name) =>
      clickOn(
        (label) =>
          [...document.querySelectorAll('button')].find((button) => (button.ariaLabel ?? button.textContent) === label),
        name,
      );
    const clickNode = (node) => clickOn((index) => document.querySelector('.people').children[index]?.firstChild, node);

    await send('/window/rect', { width: 1280, height: 800 });
    await send('/url', { url: site.url });
    await sees('One attacker, Bo, can single out Gus.');
    await press('Paste');
    await sees('Show this network');
    await run((text) => {
      const field = Object.assign(document.querySelector('dialog textarea'), { value: text });
      field.dispatchEvent(new Event('input'));
    }, edgeList(KARATE));
    await press('Show this network');
    await sees('34 people · 78 links');
    await clickNode(0);
    await sees('The smallest crowd has 8 people (μ = 8)');
    await press('Solve');
    await sees('kopt = 9');
    // The answer above it moves the button when it arrives.
    await sees('The network is (1,1)-anonymous');
    await sees('k-antiresolving basis');
    await press('Why? the best case');
    await sees('So μ ≥ 10 is impossible');

    await send('/url', { url: `${site.url}#lesson=fingerprints` });
    await sees('Pick Gus');
    await clickNode(11);
    await press('Check');
    await sees('Nobody else is 4 links from Bo');
  },
);
