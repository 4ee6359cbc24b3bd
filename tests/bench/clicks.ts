import { host, launch, User } from '../browser/harness';
import { edgeList } from '../web/cases';
import { figure, report, scaleFree } from './measuring';

/** Resolves to the time from the next release of the mouse to the first frame after the new classes were drawn. */
function watchNextClick() {
  const { cy } = document.querySelector('.cytoscape')._cyreg;
  window.repainted = new Promise((done) => {
    const released = (event) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        cy.one('render', () => requestAnimationFrame(() => done(performance.now() - event.timeStamp)));
        cy.forceRender();
      });
      observer.observe(document.querySelector('.verdict'), { subtree: true, characterData: true, childList: true });
    };
    addEventListener('mouseup', released, { once: true, capture: true });
  });
}

export async function clicks() {
  const [site, browser] = [await host(), await launch()];
  for (const nodeCount of [200, 1000]) {
    const user = await new User(await browser.newPage({ viewport: { width: 1280, height: 720 } })).visit(site.url);
    await user.paste(edgeList(scaleFree(nodeCount)));
    const times = [];
    for (let click = 0; click < 11; click++) {
      await user.page.waitForTimeout(400);
      await user.page.evaluate(watchNextClick);
      await user.clickNode(nodeCount - 1 - (click >> 1));
      times.push(await user.page.evaluate(() => window.repainted));
    }
    const median = times.sort((a, b) => a - b)[5];
    report(
      `click to repaint, ${nodeCount} nodes`,
      `median ${figure(median)} ms, worst ${figure(times.at(-1))} ms`,
      nodeCount === 200 ? median <= 100 : undefined,
    );
  }
  await browser.close();
  site.stop();
}
