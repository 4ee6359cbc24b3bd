import { signal } from '@preact/signals';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { JobClient, JobOptions } from '../../jobs/bridge';
import { Task } from '../../state/task';
import type { ViewOverrides } from '../../state/view-overrides';
import type { Runner, Workers } from '../../state/workers';
import { usePage, useWorkspace } from '../context';

export interface Job<Result> {
  /** The answer to the present question, once it has come. */
  readonly value: Result | undefined;
  /** The latest answer, which may be to an earlier question. */
  readonly latest: Result | undefined;
  readonly task: Task;
  readonly retry: () => void;
}

/** Runs `work` whenever an entry of `question` changes, and cancels the run before. With null it asks nothing. */
export function useJob<Result>(
  work: ((ask: JobClient, runner: Runner, options: JobOptions) => Promise<Result>) | null,
  question: readonly unknown[],
  worker: keyof Workers = 'side',
): Job<Result> {
  const { workers } = usePage();
  const task = useMemo(() => new Task(), []);
  const [tries, setTries] = useState(0);
  const result = useMemo(() => signal<Result | undefined>(undefined), [...question, work === null]);
  const latest = useRef<Result | undefined>(undefined);
  useLayoutEffect(() => {
    if (!work) return undefined;
    void task.start(async (options) => {
      result.value = await work(workers[worker].client(options), workers[worker], options);
    });
    return () => task.drop();
  }, [result, tries]);
  latest.current = result.value ?? latest.current;
  return { value: result.value, latest: latest.current, task, retry: () => setTries(tries + 1) };
}

/** A time limit that the user can double, and that starts over with each new question. */
export function useTimeLimit(seconds: number, question: readonly unknown[]): { timeLimit: number; extend: () => void } {
  const limit = useMemo(() => signal(seconds), question);
  return { timeLimit: limit.value, extend: () => (limit.value *= 2) };
}

/** A choice of people. It is forgotten when the people change, as their numbers may then mean others. */
export function usePeople(): [readonly number[], (nodes: readonly number[]) => void] {
  const { network } = useWorkspace().editor;
  const chosen = useMemo(() => signal<readonly number[]>([]), [network.value.names]);
  return [chosen.value, (nodes) => (chosen.value = nodes)];
}

/** Takes over the canvas while the component is shown. One component at a time may do so. */
export function useViewOverrides(next: ViewOverrides): void {
  const { editor, graphView, hover } = useWorkspace();
  const doc = editor.doc.value;
  const staged = useRef(next);
  useLayoutEffect(() => {
    staged.current = next;
    graphView.override(doc, next);
  });
  useLayoutEffect(
    () => () => {
      graphView.release(staged.current);
      hover.clear();
    },
    [graphView],
  );
}

/** Listens to the whole page while the component is shown. */
export function useListener<Type extends keyof DocumentEventMap>(
  type: Type,
  listener: (event: DocumentEventMap[Type]) => void,
  options?: AddEventListenerOptions,
): void {
  useLayoutEffect(() => {
    document.addEventListener(type, listener, options);
    return () => document.removeEventListener(type, listener, options);
  });
}
