// Keys that work anywhere on the page.
import type { Editor } from '../../state/editor';
import { MODES, type Mode } from '../../state/modes';
import type { Page } from '../../state/page';
import type { Stage } from '../../state/stage';
import type { Workspace } from '../../state/workspace';
import { useListener } from '../controls/hooks';

const CLICKER_KEYS: Readonly<Record<string, 1 | -1>> = { PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1 };

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element && target.matches('textarea, input:not([type=radio], [type=checkbox], [type=range])')
  );
}

export function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export const dialogIsOpen = (): boolean => document.querySelector('dialog[open]') !== null;

export function chooseMode({ stage, notices }: Workspace, next: Mode): void {
  stage.setMode(next);
  notices.announce(next === 'pick' ? 'Done editing.' : `${MODES[next].label}. ${MODES[next].hint}`);
}

// Each returns whether it used the key.

function takeHistoryKey({ key, shiftKey }: KeyboardEvent, editor: Editor): boolean {
  const letter = key.toLowerCase();
  if (letter === 'y' || (letter === 'z' && shiftKey)) editor.redo();
  else if (letter === 'z') editor.undo();
  return letter === 'y' || letter === 'z';
}

function takeClickerKey(event: KeyboardEvent, { presenting, clicker }: Page, { resultsHidden }: Stage): boolean {
  const direction = CLICKER_KEYS[event.key];
  const isTheFields = event.key.startsWith('Arrow') && isWithin(event, 'input, select, textarea');
  if (!presenting.peek() || !direction || isTheFields) return false;
  if (direction > 0 && resultsHidden.peek()) resultsHidden.value = false;
  else clicker.peek()?.(direction);
  return true;
}

function takePlainKey({ key }: KeyboardEvent, { presenting, own }: Page, workspace: Workspace): boolean {
  const { stage, tools, pointing } = workspace;
  const wanted = (Object.keys(MODES) as Mode[]).find((candidate) => MODES[candidate].key === key.toUpperCase());
  const veil = workspace === own && { h: stage.namesHidden, r: stage.resultsHidden }[key.toLowerCase()];
  if (wanted && stage.editable.peek()) chooseMode(workspace, wanted);
  else if (veil) veil.value = !veil.peek();
  else if (key === 'Escape' && pointing.pinned.peek() !== null) pointing.clear();
  else if (key === 'Escape' && stage.selection.peek().length > 0) stage.select([]);
  else if (key === 'Escape' && stage.mode.peek() !== 'pick') chooseMode(workspace, 'pick');
  else if (key === 'Escape' && presenting.peek()) presenting.value = false;
  else if ((key === 'Delete' || key === 'Backspace') && stage.mode.peek() === 'select')
    tools.erase(stage.selection.peek());
  else return false;
  return true;
}

export function usePageKeys(page: Page, workspace: Workspace): void {
  function take(event: KeyboardEvent): boolean {
    if (event.ctrlKey || event.metaKey) return !isTyping(event) && takeHistoryKey(event, workspace.editor);
    if (takeClickerKey(event, page, workspace.stage)) return true;
    return !isTyping(event) && !isWithin(event, 'select') && takePlainKey(event, page, workspace);
  }
  useListener('keydown', (event) => {
    if (!dialogIsOpen() && !event.defaultPrevented && !event.altKey && take(event)) event.preventDefault();
  });
}
