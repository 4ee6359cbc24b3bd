import { t } from '@lingui/core/macro';
import type { ComponentProps, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type FormulaError, formulaErrors } from '../controls/formula-errors';
import { TextField } from '../controls/TextField';
import { useFormulaErrors } from './use-formula-errors';

interface Props extends ComponentProps<typeof TextField> {
  /** `plain` is for a text whose dollar signs are only dollar signs. */
  readonly syntax: 'markdown' | 'formulas' | 'plain';
}

/** A text field that says which of its formulas cannot be typeset, and can select them. */
export function FormulaField({ syntax, ...field }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const errors = useFormulaErrors(
    () => formulaErrors(syntax === 'plain' ? '' : field.value, syntax === 'markdown'),
    [field.value, syntax],
  );
  function select({ start, end }: FormulaError): void {
    const input = box.current?.querySelector<HTMLTextAreaElement | HTMLInputElement>('textarea, input');
    input?.setSelectionRange(start, end);
    input?.focus();
  }
  return (
    <div ref={box} class="field formula-field">
      <TextField {...field} />
      <div aria-live="polite">
        {errors.map((error) => (
          <p key={error.start} class="callout error small formula-error">
            {t`A formula on line ${{ line: error.line }} has an error.`} <code>{error.tex}</code>
            <span lang="en">{error.message.replace(/ at (position|end of input).*/s, '')}</span>{' '}
            <button type="button" class="link" onClick={() => select(error)}>
              {t`Show me where`}
            </button>
          </p>
        ))}
      </div>
    </div>
  );
}
