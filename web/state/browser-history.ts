// Ties the router to the address bar. A new screen gets a new history entry. A new slide on the same screen does not.
import { formatRoute, isSameScreen, parseRoute, type Route } from './route';
import type { Router } from './router';

/**
 * Closing a dialog or a presentation leaves an entry that shows the same screen as the entry before it, and a page
 * cannot delete an entry. So it is marked as spare: the next screen reuses it, and Back passes over its twin.
 */
const SPARE = 'antidim-spare';
const USUAL = 'antidim';

const isCovered = ({ dialog, presentation }: Route): boolean => dialog !== undefined || presentation !== undefined;

function write(method: 'pushState' | 'replaceState', state: string, route: Route): void {
  const hash = formatRoute(route);
  try {
    history[method](state, '', location.pathname + location.search + (hash && `#${hash}`));
  } catch {
    // Safari refuses more than 100 changes in a few seconds. The next change corrects the address.
  }
}

export function followHistory(router: Router): void {
  let entry = parseRoute(location.hash);
  let isSpare = false;
  function arrive(): void {
    entry = parseRoute(location.hash);
    isSpare = history.state === SPARE;
    if (!isSpare) history.replaceState(USUAL, '');
    router.show(entry);
  }
  arrive();
  addEventListener('popstate', () => {
    const cameFromTwin = isSpare && history.state === USUAL && isSameScreen(entry, parseRoute(location.hash));
    arrive();
    if (cameFromTwin) history.back();
  });
  router.latest.subscribe(({ route, isRedirect }) => {
    if (formatRoute(route) === formatRoute(entry)) return;
    const staysOnScreen = isSameScreen(entry, route);
    // Help's pages link to each other, so Back goes to the page before. Any other dialog has one entry.
    const staysInHelp = entry.dialog === 'help' && route.dialog === 'help';
    const leavesCover = entry.dialog !== undefined || (isCovered(entry) && route.dialog === undefined);
    const isReused = isSpare || (leavesCover && !staysInHelp);
    // Inside a course page, Back belongs to that page.
    const replaces = staysOnScreen || isReused || isRedirect || route.embedded;
    if (!staysOnScreen) isSpare = isCovered(entry) && isSameScreen({ screen: entry.screen }, route);
    write(replaces ? 'replaceState' : 'pushState', isSpare ? SPARE : USUAL, route);
    entry = route;
  });
}
