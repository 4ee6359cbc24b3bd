import { t } from '@lingui/core/macro';
import { STUDY_GROUP } from '../examples/study-group';
import type { Page } from './page';

/** Removes all that Antidim has saved in this browser, and takes the user's network off the screen. */
export function removeEverything({ store, tabState, autosave, own, pasted, notices }: Page): void {
  autosave.flush();
  const doc = own.editor.doc.peek();
  const undo = store.remove(store.keys(''));
  tabState.clear();
  pasted.value = '';
  own.editor.restore(autosave.asDraft(STUDY_GROUP));
  notices.reportRemoval(t`Everything was removed. You can undo this until you close this message or the page.`, () => {
    undo();
    own.editor.replace(doc);
  });
}
