import { plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { answerTo } from '../../explain/answers';
import { useWorkspace } from '../context';
import { useJob, useTimeLimit } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { JobStatus } from '../controls/TaskStatus';
import { workerBesideSearch } from './GuaranteeAnswer';
import { SearchLonger } from './SearchLonger';

const MOST_BASES = 1000;
const FIRST_SECONDS = 5;

export interface Bases {
  /** The basis that the user has stepped to, unless it is the table's own. */
  readonly other: readonly number[] | undefined;
  /** Null unless the chosen answer is a basis. */
  readonly controls: JSX.Element | null;
}

function completeness(count: number, complete: boolean): string {
  if (complete)
    return t`${plural(count, { 1: 'This is the only basis.', other: 'The list is complete: there are exactly # bases.' })}`;
  return count === MOST_BASES
    ? t`The list is not complete. It stops at ${plural(count, { one: '# basis', other: '# bases' })}, and there are more.`
    : t`The search stopped early, so the list is possibly not complete.`;
}

/** Lists the bases for the chosen k when the user asks for them, and steps through the list. */
export function useBases(): Bases {
  const { editor, search } = useWorkspace();
  const [graph, question, solved] = [editor.graph.value, editor.question.value, search.spectrum.value];
  const { k } = question;
  const answer = solved && question.problem === 'exactly' ? answerTo(solved, { series: 'exactly', k }) : undefined;
  const known = answer?.status === 'optimal' ? answer.attackers : undefined;
  const key = [graph, k, known?.join()];
  const isAsked = useMemo(() => signal(false), key);
  const place = useMemo(() => signal(0), [...key, question]);
  const list = useMemo(() => signal({ bases: known ? [known] : [], complete: false }), key);
  const { timeLimit, extend } = useTimeLimit(FIRST_SECONDS, key);
  const job = useJob(
    known && isAsked.value
      ? async (ask) => {
          list.value = await ask('bases', { graph, k, known, most: MOST_BASES, timeLimit });
          place.value = 0;
          return true;
        }
      : null,
    [...key, timeLimit],
    workerBesideSearch(graph),
  );
  if (!known) return { other: undefined, controls: null };
  if (!isAsked.value) {
    const controls = (
      <p>
        <button type="button" class="link" onClick={() => (isAsked.value = true)}>
          {t`List all bases`}
        </button>
      </p>
    );
    return { other: undefined, controls };
  }

  const { bases, complete } = list.value;
  const [number, total] = [Math.min(place.value + 1, bases.length), bases.length];
  const step = (by: number) => () => (place.value = (number - 1 + by + total) % total);
  const controls = (
    <>
      {total > 1 && (
        <div class="row chain">
          <span>{t`Basis ${number} of ${total}`}</span>
          <IconButton icon="back" label={t`Previous basis`} onClick={step(-1)} />
          <IconButton icon="next" label={t`Next basis`} onClick={step(1)} />
        </div>
      )}
      <JobStatus job={job} label={t`Looking for all bases…`} />
      {job.value && (
        <p class="muted" role="status">
          {completeness(total, complete)} {!complete && total < MOST_BASES && <SearchLonger extend={extend} />}
        </p>
      )}
    </>
  );
  return { other: number > 1 ? bases[number - 1] : undefined, controls };
}
