import { t } from '@lingui/core/macro';
import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import * as v from 'valibot';
import { formatNumber } from '../../i18n/numbers';
import type { Playable } from '../../slides/playable';
import { usePage } from '../context';

const TICK_MS = 250;

/** When the presentation began, in milliseconds since 1970. A reload does not change it. */
export function useStartTime(): Signal<number | undefined> {
  const start = usePage().tabState.signal<number | undefined>('presentation.start', v.number(), undefined);
  useLayoutEffect(() => {
    start.value ??= Date.now();
    return () => {
      start.value = undefined;
    };
  }, []);
  return start;
}

const asClock = (seconds: number): string => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
const sum = (minutes: NonNullable<Playable['minutes']>): number =>
  minutes.reduce<number>((total, some = 0) => total + some, 0);

interface Props {
  readonly start: Signal<number | undefined>;
  readonly minutes: Playable['minutes'];
  readonly index: number;
}

/** The time since the start, beside the time that the slides' minutes plan for. */
export function Clock({ start, minutes = [], index }: Props): JSX.Element {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick(Math.floor(Date.now() / 1000)), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.floor((Date.now() - (start.value ?? Date.now())) / 1000));
  const [planned, due, total] = [minutes[index], sum(minutes.slice(0, index + 1)), sum(minutes)];
  const late = planned ? Math.floor(seconds / 60 - due) : 0;
  return (
    <div class="row clock">
      <b role="timer" aria-label={t`Time since the start`}>
        {asClock(seconds)}
      </b>
      <button type="button" class="quiet" onClick={() => (start.value = Date.now())}>
        {t`Restart the clock`}
      </button>
      {total > 0 && (
        <span class="muted">
          {planned
            ? t`Planned: ${{ minutes: formatNumber(planned) }} min for this slide, until minute ${{ due: formatNumber(due) }} of ${{ total: formatNumber(total) }}.`
            : t`Planned: ${{ total: formatNumber(total) }} min in all.`}
        </span>
      )}
      {late > 0 && <span class="danger">{t`${late} min behind the plan`}</span>}
    </div>
  );
}
