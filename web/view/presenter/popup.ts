// A second window that this page draws into. It loads no address, so it also works from a file on disk.
import { type ComponentChild, render } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { typesetter } from '../controls/Formula';

const FEATURES = 'popup,width=960,height=640';
const STYLES = 'link[rel=stylesheet], style';

export interface Popup {
  readonly window: Window | null;
  /** It is there if the browser blocked the last try. */
  readonly refusal: { readonly dismiss: () => void } | undefined;
  /** Opens it, or brings it to the front. Browsers allow this only during a press. */
  open(): void;
}

/** The window closes with the component, and with the page. */
export function usePopup(title: string): Popup {
  const [popup, setPopup] = useState<Window | null>(null);
  const [isBlocked, setBlocked] = useState(false);
  useLayoutEffect(() => {
    if (!popup) return undefined;
    const ended = new AbortController();
    const { signal } = ended;
    addEventListener('pagehide', () => popup.close(), { signal });
    // A reload would leave the window empty, so it closes then too.
    popup.addEventListener('pagehide', () => setPopup(null), { signal });
    return () => {
      ended.abort();
      popup.close();
    };
  }, [popup]);
  function open(): void {
    if (popup && !popup.closed) {
      popup.focus();
      return;
    }
    const opened = window.open('', '_blank', FEATURES);
    if (opened) {
      opened.document.title = title;
      opened.document.documentElement.lang = document.documentElement.lang;
    }
    setPopup(opened);
    setBlocked(!opened);
  }
  return { window: popup, refusal: isBlocked ? { dismiss: () => setBlocked(false) } : undefined, open };
}

/** Draws its children in the other window, with this page's styles. They do not inherit any context. */
export function InPopup({ popup, children }: { popup: Window; children: ComponentChild }): null {
  const [{ head, body }] = useState(popup.document);
  // The typesetter brings a style sheet of its own.
  const hasFormulas = typesetter.value !== undefined;
  useLayoutEffect(() => {
    const missing = [...document.querySelectorAll(STYLES)].slice(head.querySelectorAll(STYLES).length);
    for (const sheet of missing) {
      const copy = sheet.cloneNode(true);
      if (sheet instanceof HTMLLinkElement && copy instanceof HTMLLinkElement) copy.href = sheet.href;
      head.append(copy);
    }
  }, [hasFormulas]);
  useLayoutEffect(() => render(children, body));
  useLayoutEffect(() => () => render(null, body), []);
  return null;
}
