// Keys that work anywhere on the page.
import { erase } from '../../state/drawing';
import { announce } from '../../state/notices';
import { clicker, dialog, presenting } from '../../state/screen';
import { MODES, type Mode, mode, modes, select, selection, setMode, staging } from '../../state/staging';
import { redoEdit, undoEdit } from '../../state/workspace';

const CLICKER_KEYS: Readonly<Record<string, 1 | -1>> = { PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1 };

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element && target.matches('textarea, input:not([type=radio], [type=checkbox], [type=range])')
  );
}

export function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function modeText(of: Mode): { label: string; hint: string } {
  const { label, hint } = MODES[of];
  return of === 'pick'
    ? { label: staging.value.pickLabel ?? label, hint: staging.value.hint ?? hint }
    : { label, hint };
}

export function chooseMode(next: Mode): void {
  setMode(next);
  announce(`${modeText(next).label}. ${modeText(next).hint}`);
}

// Each returns whether it used the key.

function takeHistoryKey({ key, shiftKey }: KeyboardEvent): boolean {
  const letter = key.toLowerCase();
  if (letter === 'y' || (letter === 'z' && shiftKey)) redoEdit();
  else if (letter === 'z') undoEdit();
  return letter === 'y' || letter === 'z';
}

function takeClickerKey(event: KeyboardEvent): boolean {
  const direction = CLICKER_KEYS[event.key];
  const isTheFields = event.key.startsWith('Arrow') && isWithin(event, 'input, select, textarea');
  if (!presenting.peek() || !direction || isTheFields) return false;
  clicker.peek()?.(direction);
  return true;
}

function takePlainKey({ key }: KeyboardEvent): boolean {
  const wanted = modes.peek().find((candidate) => MODES[candidate].key === key.toUpperCase());
  if (wanted) chooseMode(wanted);
  else if (key === 'Escape' && selection.peek().length > 0) select([]);
  else if (key === 'Escape' && presenting.peek()) presenting.value = false;
  else if ((key === 'Delete' || key === 'Backspace') && mode.peek() === 'select') erase(selection.peek());
  else return false;
  return true;
}

function takeKey(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return !isTyping(event) && takeHistoryKey(event);
  return takeClickerKey(event) || (!isTyping(event) && !isWithin(event, 'select') && takePlainKey(event));
}

export function listenToKeys(): void {
  addEventListener('keydown', (event) => {
    if (!dialog.peek() && !event.defaultPrevented && !event.altKey && takeKey(event)) event.preventDefault();
  });
}
