import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import * as v from 'valibot';
import { DECK_LIMITS } from '../../model/limits';
import { textWithin } from '../../model/schema';
import { usePage } from '../context';

const LongTextsSchema = v.array(v.string());
const MOST_LONG_TEXTS = 20;

interface Props {
  /** How a screen reader names it. */
  readonly name: string;
  /** Whether the name also stands above the field. */
  readonly showsName?: boolean;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** Without it, the field has one line. */
  readonly rows?: number;
  /** In characters. */
  readonly limit?: number;
  readonly placeholder?: string;
  readonly class?: string;
}

/**
 * A field for a text of a deck or a reply. It passes on only as much as can be saved. The rest stays in the field, with a
 * message, until the user shortens the text. The tab remembers that rest through a reload or a visit to another slide.
 */
export function TextField({
  name,
  showsName,
  value,
  onChange,
  rows,
  limit = DECK_LIMITS.text,
  ...rest
}: Props): JSX.Element {
  const id = useId();
  const longTexts = usePage().tabState.signal('long-texts', LongTextsSchema, []);
  const whole = longTexts.value.find((text) => text.length > limit && textWithin(text, limit) === value);
  const excess = (whole?.length ?? 0) - limit;
  function onInput({ currentTarget: { value: typed } }: { currentTarget: { value: string } }): void {
    const others = longTexts.peek().filter((text) => text !== whole);
    if (typed.length > limit) longTexts.value = [typed, ...others].slice(0, MOST_LONG_TEXTS);
    else if (whole) longTexts.value = others;
    onChange(textWithin(typed, limit));
  }
  const field = { ...rest, id, 'aria-label': name, 'aria-invalid': excess > 0, value: whole ?? value, onInput };
  const control = (
    <>
      {rows ? <textarea class="prose" rows={rows} {...field} /> : <input {...field} />}
      {excess > 0 && (
        <span class="field-error" role="alert">
          {t`This is ${plural(excess, { one: '# character', other: '# characters' })} too long. Please shorten it: only the first ${limit} characters are saved.`}
        </span>
      )}
    </>
  );
  if (!showsName) return control;
  return (
    <div class="field">
      <label class="muted small" for={id}>
        {name}
      </label>
      {control}
    </div>
  );
}
