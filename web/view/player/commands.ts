// What the lecturer can tell a presentation to do, from the projector's window or from the presenter window.

/** A command that is undefined cannot be used at the moment. */
export interface Commands {
  readonly step: (by: 1 | -1) => void;
  readonly whatIf: (() => void) | undefined;
  readonly invite: (() => void) | undefined;
  readonly openPresenter?: (() => void) | undefined;
  readonly fullScreen?: (() => void) | undefined;
  /** Closes what covers the slide, or else ends the presentation. */
  readonly dismiss: () => void;
  readonly end: () => void;
}

const STEPS: Readonly<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  ' ': 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

const KEYS: Readonly<Record<string, Exclude<keyof Commands, 'step'>>> = {
  w: 'whatIf',
  p: 'openPresenter',
  f: 'fullScreen',
  q: 'invite',
  // A clicker's third button sends B or a full stop.
  b: 'invite',
  '.': 'invite',
  escape: 'dismiss',
};

export function takeKey(event: KeyboardEvent, commands: Commands): void {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  // `instanceof` fails for an element that has moved to another window.
  const pressesButton = key === ' ' && target !== null && 'tagName' in target && target.tagName === 'BUTTON';
  if (event.defaultPrevented || ctrlKey || metaKey || altKey || pressesButton) return;
  const [by, command] = [STEPS[key], KEYS[key.toLowerCase()]];
  if (by) commands.step(by);
  else if (command) commands[command]?.();
  else return;
  event.preventDefault();
}
