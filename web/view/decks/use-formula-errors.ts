import { useEffect, useState } from 'preact/hooks';
import type { FormulaError } from '../controls/formula-errors';

/** The result of the latest search. It is empty if the typesetter cannot be fetched: formulas then show as text. */
export function useFormulaErrors(find: () => Promise<FormulaError[]>, inputs: unknown[]): readonly FormulaError[] {
  const [errors, setErrors] = useState<readonly FormulaError[]>([]);
  useEffect(() => {
    let isCurrent = true;
    void find()
      .catch(() => [])
      .then((found) => isCurrent && setErrors(found));
    return () => {
      isCurrent = false;
    };
  }, inputs);
  return errors;
}
