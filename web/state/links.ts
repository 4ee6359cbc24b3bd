// Links are promises: docs/formats.md lists their forms.
import type { Ask } from '../engine/bridge';
import { LESSONS } from '../lessons/lessons';
import type { Saved } from '../model/document';
import { InputError } from '../model/errors';
import { showSaved, UNDO_ACTION } from './importing';
import { load } from './layouts';
import { openCourse } from './learning';
import { complain, inform } from './notices';
import { TABS, type Tab, tab } from './screen';
import { importWorker } from './workers';

export const runsFromDisk = !/^https?:$/.test(location.protocol);
export const runsLocally = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

export function addressOf(fields: Record<string, string>): string {
  return `${location.href.replace(/#.*/s, '')}#${new URLSearchParams(fields)}`;
}

export async function linkTo(saved: Saved, ask: Ask): Promise<string> {
  if (runsFromDisk)
    throw new InputError('This page runs from a file on your disk, so a link to it would not work for others.');
  const view = tab.peek();
  return addressOf({ doc: await ask('packLink', { saved }), ...(view === 'solve' && { tab: view }) });
}

function follow(): void {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [packed, lessonId, view] = [fields.get('doc'), fields.get('lesson'), fields.get('tab')];
  if (lessonId !== null) {
    const lesson = LESSONS.find(({ id }) => id === lessonId);
    if (lesson) openCourse({ lesson });
    else complain(`There is no lesson “${lessonId}”.`);
  } else if (packed !== null) {
    void load(async (options) => {
      const saved = await importWorker.run('unpackLink', { packed }, options);
      await showSaved(saved, options);
      // An exercise is not saved, so its address must survive a reload.
      if (saved.exercise) return;
      // A reload must not put the shared network over the edits made to it.
      history.replaceState(null, '', location.pathname + location.search);
      if (view !== null && Object.hasOwn(TABS, view)) tab.value = view as Tab;
      inform('Opened a shared network. Your earlier work is kept under Open.', [UNDO_ACTION]);
    });
  }
}

export function followLinks(): void {
  addEventListener('hashchange', follow);
  follow();
}
