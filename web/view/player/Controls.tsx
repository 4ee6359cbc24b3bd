import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useListener } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import type { Commands } from './commands';

const CONTROLS_MS = 3000;

/** Whether the pointer has moved in the last few seconds. */
function usePointerMoved(): boolean {
  const [movedAt, setMovedAt] = useState(1);
  useListener('pointermove', () => setMovedAt(Date.now()));
  useListener('pointerdown', () => setMovedAt(Date.now()));
  useEffect(() => {
    const timer = setTimeout(() => setMovedAt(0), CONTROLS_MS);
    return () => clearTimeout(timer);
  }, [movedAt]);
  return movedAt > 0;
}

/** A button for each command that can be used now, besides Previous and Next. */
export function OtherCommands({ commands }: { commands: Commands }): JSX.Element {
  const buttons: [string, (() => void) | undefined][] = [
    [t`What if…? (W)`, commands.whatIf],
    [t`Presenter window (P)`, commands.openPresenter],
    [t`Full screen (F)`, commands.fullScreen],
    [t`QR code (Q)`, commands.invite],
    [t`End`, commands.end],
  ];
  return (
    <>
      {buttons.map(
        ([label, run]) =>
          run && (
            <button key={label} type="button" class="quiet" onClick={run}>
              {label}
            </button>
          ),
      )}
    </>
  );
}

/** The projector's buttons. They are hidden while the pointer rests. */
export function Controls({ commands }: { commands: Commands }): JSX.Element {
  return (
    <nav class={usePointerMoved() ? 'row tight controls' : 'row tight controls resting'} aria-label={t`Presentation`}>
      <IconButton icon="back" label={t`Previous`} shortcut={t`Page Up`} onClick={() => commands.step(-1)} />
      <IconButton icon="next" label={t`Next`} shortcut={t`Page Down`} onClick={() => commands.step(1)} />
      <OtherCommands commands={commands} />
    </nav>
  );
}
