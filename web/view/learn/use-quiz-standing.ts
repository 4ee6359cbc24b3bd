import { useLayoutEffect, useState } from 'preact/hooks';
import { list, versioned, whole } from '../../model/fields';
import { usePage } from '../context';

const KEY = 'antidim.quiz';
const FORMAT = 'antidim-quiz';
const VERSION = 1;

export interface QuizStanding {
  /** Decides the questions. */
  readonly seed: number;
  /** For each question that has been answered, whether that was right. */
  readonly marks: readonly boolean[];
}

function restored(text: string): QuizStanding | undefined {
  const { address, seed, marks } = versioned(text, FORMAT, VERSION);
  if (address !== location.hash) return undefined;
  return { seed: whole(seed, 'the seed', 0), marks: list(marks, 'marks').map(Boolean) };
}

/** How far a quiz has come. The tab keeps it through a reload, and forgets it when the quiz is left. */
export function useQuizStanding(seed: number): [QuizStanding, (next: QuizStanding) => void] {
  const { stores } = usePage();
  function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(stores.sessionStorage);
    } catch {
      // With storage that is empty, damaged or blocked, a reload starts a new quiz.
      return undefined;
    }
  }
  const [standing, setStanding] = useState<QuizStanding>(
    () => withStorage((storage) => restored(storage.getItem(KEY) ?? '')) ?? { seed, marks: [] },
  );
  useLayoutEffect(() => () => withStorage((storage) => storage.removeItem(KEY)), []);
  function keep(next: QuizStanding): void {
    setStanding(next);
    const text = JSON.stringify({ format: FORMAT, version: VERSION, address: location.hash, ...next });
    withStorage((storage) => storage.setItem(KEY, text));
  }
  return [standing, keep];
}
