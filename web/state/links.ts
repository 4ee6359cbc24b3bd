// Links are promises: docs/formats.md lists their forms.
import type { Ask } from '../engine/bridge';
import type { Saved } from '../model/document';
import { InputError } from '../model/errors';
import { showSaved } from './importing';
import { type Page, TABS, type Tab } from './page';

export const runsFromDisk = !/^https?:$/.test(location.protocol);
export const runsLocally = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

export function addressOf(fields: Record<string, string>): string {
  return `${location.href.replace(/#.*/s, '')}#${new URLSearchParams(fields)}`;
}

export async function linkTo(saved: Saved, view: Tab, ask: Ask): Promise<string> {
  if (runsFromDisk)
    throw new InputError('This page runs from a file on your disk, so a link to it would not work for others.');
  return addressOf({ doc: await ask('packLink', { saved }), ...(view === 'solve' && { tab: view }) });
}

/** Takes the link out of the address, so that a reload does not follow it again. */
export function forgetLink(): void {
  history.replaceState(null, '', location.pathname + location.search);
}

function follow(page: Page): void {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [packed, lessonId, view] = [fields.get('doc'), fields.get('lesson'), fields.get('tab')];
  if (lessonId !== null) {
    page.openCourse({ lesson: lessonId });
  } else if (packed !== null) {
    void page.own.load(async (options) => {
      const saved = await page.workers.files.run('unpackLink', { packed }, options);
      await showSaved(page, saved, options);
      // An exercise is not saved, so its address must survive a reload.
      if (saved.exercise) return;
      // A reload must not put the shared network over the edits made to it.
      forgetLink();
      if (view !== null && Object.hasOwn(TABS, view)) page.tab.value = view as Tab;
      page.notices.inform('Opened a shared network. Your earlier work is kept under Open.', [
        page.own.editor.undoAction,
      ]);
    });
  }
}

export function followLinks(page: Page): void {
  addEventListener('hashchange', () => follow(page));
  follow(page);
}
