// The terms of an assignment that can be changed both before and after it is set.
import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { MOST_POINTS } from '../../state/gradebook';
import { Checkbox } from '../controls/Checkbox';
import { PointsField } from './PointsField';

const USUAL_SCALE = 10;
const WEEK_MS = 7 * 24 * 3600 * 1000;

interface Props {
  readonly value: number | undefined;
  readonly onChange: (value: number | undefined) => void;
}

/** A time as a `datetime-local` field has it, in this device's time zone. */
function localText(seconds: number): string {
  const date = new Date(1000 * seconds);
  return new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 16);
}

/** `value` is in seconds since 1970. It is the last second of the chosen minute, so that 23:59:30 is not late for 23:59. */
export function DueField({ value, onChange }: Props): JSX.Element {
  const inAWeek = (): number => new Date(Date.now() + WEEK_MS).setHours(23, 59, 59, 0) / 1000;
  function take(text: string): void {
    const time = new Date(text).getTime();
    if (time > 0) onChange(Math.floor(time / 60_000) * 60 + 59);
  }
  return (
    <div class="row">
      <Checkbox
        label={t`Has a due date`}
        value={value !== undefined}
        onChange={(isOn) => onChange(isOn ? inAWeek() : undefined)}
      />
      {value !== undefined && (
        <>
          <input
            type="datetime-local"
            aria-label={t`Due date`}
            max="9999-12-31T23:59"
            value={localText(value)}
            onChange={({ currentTarget }) => take(currentTarget.value)}
          />
          <span class="muted small">{t`The clock of the student’s device decides whether a hand-in is late. Students can change that clock.`}</span>
        </>
      )}
    </div>
  );
}

export function ScaleField({ value, onChange }: Props): JSX.Element {
  return (
    <div class="row">
      <Checkbox
        label={t`Give the total on my own scale`}
        value={value !== undefined}
        onChange={(isOn) => onChange(isOn ? USUAL_SCALE : undefined)}
      />
      {value !== undefined && (
        <PointsField<number>
          name={t`Highest grade`}
          label={t`Highest grade`}
          value={value}
          least={1}
          most={MOST_POINTS}
          onChange={onChange}
        />
      )}
    </div>
  );
}
