// Keys that work anywhere on the page.
import { t } from '@lingui/core/macro';
import type { Undoable } from '../../state/editor';
import { MODES, type Mode } from '../../state/modes';
import type { Workspace } from '../../state/workspace';
import { useListener } from '../controls/hooks';

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, input:not([type=radio], [type=checkbox], [type=range], [type=file])')
  );
}

export function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export const dialogIsOpen = (): boolean => document.querySelector('dialog[open]') !== null;

export function chooseMode({ graphView, notices }: Workspace, next: Mode): void {
  graphView.setMode(next);
  notices.announce(
    next === 'pick' ? t`Done editing.` : t`${{ tool: MODES[next].label }}. ${{ hint: MODES[next].hint }}`,
  );
}

// Each returns whether it used the key.

export function takeHistoryKey({ key, shiftKey }: KeyboardEvent, editor: Undoable): boolean {
  const letter = key.toLowerCase();
  if (letter === 'y' || (letter === 'z' && shiftKey)) editor.redo();
  else if (letter === 'z') editor.undo();
  return letter === 'y' || letter === 'z';
}

function takePlainKey({ key }: KeyboardEvent, workspace: Workspace, hasSwitches: boolean): boolean {
  const { graphView, tools, hover } = workspace;
  const wanted = (Object.keys(MODES) as Mode[]).find((candidate) => MODES[candidate].key === key.toUpperCase());
  const hidden = hasSwitches && { h: graphView.namesHidden, r: graphView.resultsHidden }[key.toLowerCase()];
  if (wanted && graphView.editable.peek()) chooseMode(workspace, wanted);
  else if (hidden) hidden.value = !hidden.peek();
  else if (key === 'Escape' && hover.pinned.peek() !== null) hover.clear();
  else if (key === 'Escape' && graphView.selection.peek().length > 0) graphView.select([]);
  else if (key === 'Escape' && graphView.mode.peek() !== 'pick') chooseMode(workspace, 'pick');
  else if ((key === 'Delete' || key === 'Backspace') && graphView.mode.peek() === 'select')
    tools.erase(graphView.selection.peek());
  else return false;
  return true;
}

export function usePageKeys(workspace: Workspace, history: Undoable, hasSwitches: boolean): void {
  function take(event: KeyboardEvent): boolean {
    if (event.ctrlKey || event.metaKey) return !isTyping(event) && takeHistoryKey(event, history);
    return !isTyping(event) && !isWithin(event, 'select') && takePlainKey(event, workspace, hasSwitches);
  }
  useListener('keydown', (event) => {
    if (!dialogIsOpen() && !event.defaultPrevented && !event.altKey && take(event)) event.preventDefault();
  });
}
