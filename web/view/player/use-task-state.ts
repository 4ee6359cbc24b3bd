import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { usePage } from '../context';

/** An activity, such as a lesson or a deck, and the task that is open in it. */
export type TaskId = readonly [activity: string, task: string];

/** State of the open task, such as a reply that is not checked yet. A reload, Back and Forward keep it. The activity's next task starts without it. */
export function useTaskState<Value>(
  name: string,
  [activity, task]: TaskId,
  schema: v.GenericSchema<unknown, Value>,
): [Value | undefined, (value: Value) => void] {
  const { tabState } = usePage();
  const saved = useMemo(
    () =>
      tabState.signal<{ task: string; value?: Value }>(
        `${name}.${activity}`,
        v.object({ task: v.string(), value: schema }),
        { task: '' },
      ),
    [name, activity],
  );
  return [saved.value.task === task ? saved.value.value : undefined, (value) => (saved.value = { task, value })];
}
