import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Attempt } from '../../engine/explanation-types';
import { BARE, type Step } from '../../explain/step';
import { type Aim, aimText, movesOf, picksAfter, proofOf, withPick } from '../../explain/why';
import { rich } from '../../i18n/translate';
import type { Question } from '../../model/document';
import type { ViewOverrides } from '../../state/view-overrides';
import { useWorkspace } from '../context';
import { useJob, useViewOverrides } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { StepView } from '../player/StepView';
import { CaseTally } from './CaseTally';

interface Progress {
  /** The user's own picks. Until the first one, the route to the answer is shown. */
  readonly trail?: readonly Attempt[] | undefined;
  readonly place: number;
  /** The `keyOf` each trail that the user has tried. */
  readonly tried: readonly string[];
}

const keyOf = (trail: readonly Attempt[]): string => trail.map(({ pick }) => pick).join();

/** Shows the answer as picks and forced moves, and lets the user try every other pick. */
export function WhyFewest({
  question,
  aim,
  answer,
}: {
  question: Question;
  aim: Aim;
  answer: readonly number[];
}): JSX.Element {
  const { editor } = useWorkspace();
  const job = useJob(
    (ask) => proofOf(ask, editor.doc.peek(), aim, answer),
    [editor.graph.value, aim.series, aim.k, answer.join()],
  );
  const proof = job.value;
  const progress = useMemo(() => signal<Progress>({ place: 0, tried: [] }), [proof]);
  const { trail, place, tried } = progress.value;
  const moves = proof ? movesOf(proof, trail ?? proof.route) : [];
  const earlier = moves[place]?.earlier ?? [];
  const isFirst = earlier.length === 0;
  const picks = useJob(proof ? (ask) => picksAfter(ask, proof, earlier) : null, [proof, keyOf(earlier)]).value;
  const step: Step = moves[place] ?? {
    ...BARE,
    words: rich(
      msg`Try to reach ${{ goal: aimText(aim) }} yourself. Pick anybody in the picture as the first attacker, and see who is then forced to join.`,
    ),
  };

  function change(next: Partial<Progress>): void {
    progress.value = { ...progress.peek(), ...next };
  }
  function pick(node: number): void {
    const next = proof && picks && withPick(proof, earlier, picks, node);
    if (next) change({ ...next, tried: [...tried, keyOf(next.trail)] });
  }
  function prompt(): Pick<ViewOverrides, 'hint' | 'action'> {
    if (isFirst) {
      const showAnswer = { label: t`Show the answer`, run: () => change({ trail: undefined, place: 0 }) };
      return {
        hint: t`Pick anybody to try them as the first attacker.`,
        action: trail && answer.length > 0 ? showAnswer : undefined,
      };
    }
    const isHopeless = picks?.every(({ mu }) => mu === null);
    return {
      hint: isHopeless ? t`Every next pick is a dead end. Pick somebody to see why.` : t`Pick another attacker.`,
      action: { label: t`Start over`, run: () => change({ trail: [], place: 0 }) },
    };
  }
  useViewOverrides({ ...step, ...prompt(), pick, exhibit: { kind: 'why' }, question });

  const [number, total, size] = [place + 1, moves.length, step.preview?.attackers?.length ?? 0];
  return (
    <>
      <JobStatus job={job} label={t`Trying every pick…`} />
      {proof && (
        <Results offer>
          {total > 0 && (
            <div class="row chain">
              <span class="muted small">
                {t`Move ${number} of ${total}: ${plural(size, { one: '# attacker', other: '# attackers' })}`}
              </span>
              <IconButton
                icon="back"
                label={t`Previous move`}
                disabled={place === 0}
                onClick={() => change({ place: place - 1 })}
              />
              <button
                type="button"
                class={number < total ? 'primary' : ''}
                aria-disabled={number === total}
                onClick={() => change({ place: Math.min(number, total - 1) })}
              >
                {t`Next move`}
              </button>
            </div>
          )}
          <StepView step={step} />
          {picks && (
            <CaseTally
              aim={aim}
              cases={picks}
              areFirst={isFirst}
              wasTried={(attempt) => tried.includes(keyOf([...earlier, attempt]))}
            />
          )}
          <p class="conclusion">
            <Sentence words={proof.conclusion} />
          </p>
        </Results>
      )}
    </>
  );
}
