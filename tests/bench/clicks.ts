import { PASSIVE_ATTACKERS } from '../../web/engine/lab-types';
import { toGraph } from '../../web/engine/types';
import { host, launch, User } from '../browser/harness';
import { edgeList } from '../web/cases';
import { engine, figure, generated, ratio, report, scaleFree, timed } from './measuring';

const PAUSE_MS = 1800;

/** Resolves to the time from the next release of the mouse until the frame with the new crowds has been painted. */
function watchNextClick() {
  window.repainted = new Promise((done) => {
    const released = (event) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - event.timeStamp)));
      });
      observer.observe(document.querySelector('.people'), { subtree: true, attributes: true, childList: true });
    };
    addEventListener('mouseup', released, { once: true, capture: true });
  });
}

async function timeClicks(user, nodeCount) {
  await user.paste(edgeList(scaleFree(nodeCount)));
  const times = [];
  for (let click = 0; click < 11; click++) {
    await user.page.waitForTimeout(PAUSE_MS / 3);
    await user.page.evaluate(watchNextClick);
    await user.clickNode(nodeCount - 1 - (click >> 1));
    times.push(await user.page.evaluate(() => window.repainted));
  }
  const median = times.sort((a, b) => a - b)[5];
  report(
    `click to repaint, ${nodeCount} nodes`,
    `median ${figure(median)} ms, worst ${figure(times.at(-1))} ms`,
    median <= (nodeCount > 200 ? 100 : 50),
  );
  return median / 1000;
}

/** The release lab's counts must follow a student's edits as fast as the picture does. */
async function timeCountingRows(user) {
  const repaint = await timeClicks(user, 100);
  const networks = {
    'scale-free': scaleFree(100),
    'half of all links': generated('erdos-renyi', 100, 0.5),
    torus: generated('torus', 10, 10),
  };
  for (const [name, network] of Object.entries(networks)) {
    const graph = toGraph(network);
    const { seconds } = timed(() => {
      for (const attacker of PASSIVE_ATTACKERS) engine.passiveRisk({ graph, attacker });
      for (const l of [1, 2, 3]) engine.activeRisk({ graph, l });
    });
    report(`seven rows / repaint, ${name}`, ratio(seconds, repaint), seconds <= repaint);
  }
}

async function timeLongestTasks(user) {
  await user.page.evaluate(() =>
    new PerformanceObserver((list) => window.tasks.push(...list.getEntries())).observe({ type: 'longtask' }),
  );
  const text = edgeList(scaleFree(2000));
  const actions = {
    open: () => user.openFile('large.txt', Buffer.from(text)).then(() => user.sees('2,000 people')),
    'pick an attacker': () => user.clickNode(1999),
    'point at a person': async () => user.page.mouse.move(...Object.values(await user.nodeAt(1500))),
    move: async () => user.drag(await user.nodeAt(1998), await user.spot(0.1, 0.1)),
    erase: () => user.keys('e').then(() => user.clickNode(1997)),
    undo: () => user.keys('Control+z', 'p'),
    zoom: () => user.page.mouse.wheel(0, -300),
    Solve: () => user.press('Solve'),
    'another network': () => user.example('Kite'),
  };
  for (const [name, act] of Object.entries(actions)) {
    await user.page.evaluate(() => Object.assign(window, { tasks: [] }) && undefined);
    await act();
    await user.page.waitForTimeout(PAUSE_MS);
    await user.nodeAt(0);
    const longest = await user.page.evaluate(() => Math.max(0, ...window.tasks.map(({ duration }) => duration)));
    report(`longest task, 2000 nodes: ${name}`, longest > 0 ? `${figure(longest)} ms` : 'under 50 ms', longest <= 200);
  }
}

export async function clicks() {
  const [site, browser] = [await host(), await launch()];
  for (const measure of [
    timeCountingRows,
    (user) => timeClicks(user, 200),
    (user) => timeClicks(user, 1000),
    timeLongestTasks,
  ]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript('window.tasks = []');
    await measure(await new User(page).visit(site.url));
    await page.close();
  }
  await browser.close();
  site.stop();
}
