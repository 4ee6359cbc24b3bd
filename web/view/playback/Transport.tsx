import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useWorkspace } from '../context';
import { useFocusOnArrival } from '../controls/focus';
import { useListener } from '../controls/hooks';
import { Icon, IconButton } from '../controls/Icon';
import { dialogIsOpen, isTyping, isWithin } from '../shell/page-keys';

const SPEEDS = [0.5, 1, 2, 4, 8];
const STEP_MS = 2000;

/** Whether playback may use this key. It must not take keys from a field or another control. */
function isFree(event: KeyboardEvent): boolean {
  if (dialogIsOpen() || event.ctrlKey || event.metaKey || event.altKey) return false;
  if (isWithin(event, '.transport')) return true;
  return !isTyping(event) && !isWithin(event, event.key === ' ' ? 'button, select, summary' : 'select');
}

function useKeys(actions: Readonly<Record<string, () => void>>): void {
  const { cursor } = useWorkspace().hover;
  function take(event: KeyboardEvent): void {
    const action = actions[event.key];
    if (!action || cursor.peek() !== null || !isFree(event)) return;
    // Some browsers press the focused button when Space comes up.
    event.preventDefault();
    if (event.type === 'keydown') action();
  }
  useListener('keydown', take, { capture: true });
  useListener('keyup', take, { capture: true });
}

interface Props {
  readonly index: number;
  readonly count: number;
  readonly nextRound: number;
  readonly onMove: (index: number) => void;
}

export function Transport({ index, count, nextRound, onMove }: Props): JSX.Element {
  const [wantsToPlay, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const atEnd = index === count - 1;
  const playing = wantsToPlay && !atEnd;
  useEffect(() => {
    const timer = playing ? setTimeout(() => onMove(index + 1), STEP_MS / speed) : undefined;
    return () => clearTimeout(timer);
  }, [playing, index, speed]);
  function go(to: number): void {
    setPlaying(false);
    onMove(Math.max(0, Math.min(count - 1, to)));
  }
  function toggle(): void {
    if (atEnd) onMove(0);
    setPlaying(!playing);
  }
  const shift = (by: number) => (): void => setSpeed(SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed);
  const [back, forward] = [(): void => go(index - 1), (): void => go(index + 1)];
  useKeys({
    ' ': toggle,
    ArrowLeft: back,
    ArrowRight: forward,
    '-': shift(-1),
    '−': shift(-1),
    '+': shift(1),
    '=': shift(1),
  });
  const playButton = useFocusOnArrival<HTMLButtonElement>();
  return (
    <fieldset class="transport" aria-label={t`Playback`}>
      <div class="row tight">
        <IconButton icon="back" label={t`Step back`} shortcut="←" disabled={index === 0} onClick={back} />
        <button
          ref={playButton}
          type="button"
          class="primary square"
          aria-label={playing ? t`Pause` : t`Play`}
          title={t`Play or pause (Space)`}
          onClick={toggle}
        >
          <Icon name={playing ? 'pause' : 'play'} />
        </button>
        <IconButton icon="next" label={t`Step forward`} shortcut="→" disabled={atEnd} onClick={forward} />
        <IconButton icon="skip" label={t`Skip to the next start`} disabled={atEnd} onClick={() => go(nextRound)} />
      </div>
      <span class="muted small number">{t`${{ number: index + 1 }} of ${count}`}</span>
      <div class="row tight">
        <IconButton icon="minus" label={t`Slower`} shortcut="−" onClick={shift(-1)} />
        <output class="small speed" aria-label={t`Speed`}>
          {t`${speed}×`}
        </output>
        <IconButton icon="plus" label={t`Faster`} shortcut="+" onClick={shift(1)} />
      </div>
      <input
        type="range"
        aria-label={t`Step`}
        min={1}
        max={count}
        value={index + 1}
        onInput={({ currentTarget }) => go(Number(currentTarget.value) - 1)}
      />
    </fieldset>
  );
}
