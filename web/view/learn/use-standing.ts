import { useLayoutEffect, useState } from 'preact/hooks';
import { type Fields, list, text, versioned, whole } from '../../model/fields';
import { usePage } from '../context';

const VERSION = 1;

/** State that the tab keeps through a reload, and forgets when the quiz or lesson is left. */
function useKept<State extends object>(
  name: string,
  first: State,
  read: (fields: Fields) => State,
): [State, (next: State) => void] {
  const [key, format] = [`antidim.${name}`, `antidim-${name}`];
  const { stores } = usePage();
  function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return use(stores.sessionStorage);
    } catch {
      // With storage that is empty, damaged or blocked, a reload starts afresh.
      return undefined;
    }
  }
  function restored(storage: Storage): State | undefined {
    const fields = versioned(storage.getItem(key) ?? '', format, VERSION);
    return fields.address === location.hash ? read(fields) : undefined;
  }
  const [standing, setStanding] = useState<State>(() => withStorage(restored) ?? first);
  useLayoutEffect(() => () => withStorage((storage) => storage.removeItem(key)), []);
  function keep(next: State): void {
    setStanding(next);
    withStorage((storage) =>
      storage.setItem(key, JSON.stringify({ format, version: VERSION, address: location.hash, ...next })),
    );
  }
  return [standing, keep];
}

export interface QuizStanding {
  /** Decides the questions. */
  readonly seed: number;
  /** For each question that has been answered, whether that was right. */
  readonly marks: readonly boolean[];
}

export function useQuizStanding(first: number): [QuizStanding, (next: QuizStanding) => void] {
  return useKept<QuizStanding>('quiz', { seed: first, marks: [] }, ({ seed, marks }) => ({
    seed: whole(seed, 'the seed', 0),
    marks: list(marks, 'marks').map(Boolean),
  }));
}

/** Which task of a lesson comes next. */
export interface Streak {
  readonly seed: number;
  /** The id of the part in which the streak was earned. */
  readonly part: string;
  /** Each miss starts a new run of tasks. */
  readonly run: number;
  readonly streak: number;
}

export function useStreak(first: number): [Streak, (next: Streak) => void] {
  return useKept<Streak>('streak', { seed: first, part: '', run: 0, streak: 0 }, ({ seed, part, run, streak }) => ({
    seed: whole(seed, 'the seed', 0),
    part: text(part, 'the part'),
    run: whole(run, 'the run', 0),
    streak: whole(streak, 'the streak', 0),
  }));
}
