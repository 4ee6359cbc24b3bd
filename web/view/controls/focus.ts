// When the focused control leaves the page, browsers move the focus to the page body. A keyboard user then starts again
// from the top, and a screen reader says nothing. This moves the focus to what is left around that control.
import { useEffect, useRef } from 'preact/hooks';

const STAND_IN = 'data-holds-focus';

function hold(element: HTMLElement): boolean {
  const borrowsFocus = !element.hasAttribute('tabindex');
  function release(): void {
    element.removeAttribute(STAND_IN);
    if (borrowsFocus) element.removeAttribute('tabindex');
  }
  element.setAttribute(STAND_IN, '');
  if (borrowsFocus) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  if (document.activeElement === element) element.addEventListener('blur', release, { once: true });
  else release();
  return document.activeElement === element;
}

export function keepFocusInPage(root: HTMLElement): void {
  /** The focused element, and then its ancestors. */
  let path: HTMLElement[] = [];
  root.addEventListener('focusin', (event) => {
    path = event
      .composedPath()
      .filter((part): part is HTMLElement => part instanceof HTMLElement && root.contains(part));
  });
  new MutationObserver(() => {
    const [focused, ...around] = path;
    if (!focused || focused.isConnected || document.activeElement !== document.body) return;
    const main = root.querySelector('main');
    [...around.filter((part) => part !== root), ...(main ? [main] : []), root].some(
      (part) => part.isConnected && hold(part),
    );
  }).observe(root, { childList: true, subtree: true });
}

/** For an element that replaces the one that had the focus, and is a better place for it than its surroundings. */
export function useFocusOnArrival<Target extends HTMLElement>(content?: unknown): { current: Target | null } {
  const element = useRef<Target>(null);
  useEffect(() => {
    if (document.activeElement?.matches(`body, [${STAND_IN}]`)) element.current?.focus({ preventScroll: true });
  }, [content]);
  return element;
}
