import { t } from '@lingui/core/macro';
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SearchLevel } from '../../engine/attack-types';
import type { Story } from '../../explain/attack-plan';
import { type AttackStep, attackSteps, PHASES } from '../../explain/attack-story';
import { translate } from '../../i18n/translate';
import { useWorkspace } from '../context';
import { useFocusOnArrival } from '../controls/focus';
import { useViewOverrides } from '../controls/hooks';
import { IconButton } from '../controls/Icon';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { SidePanelView } from '../player/SidePanelView';
import { StepView } from '../player/StepView';

function Matches({ level, match }: { level: SearchLevel; match: Signal<number> }): JSX.Element | null {
  const [number, count] = [match.value + 1, level.kept.length];
  if (count < 2) return null;
  const turn = (by: number) => (): void => {
    match.value = (match.peek() + count + by) % count;
  };
  return (
    <div class="row tight matches">
      <IconButton icon="back" label={t`Previous match`} onClick={turn(-1)} />
      <IconButton icon="next" label={t`Next match`} onClick={turn(1)} />
      <span class="small" aria-live="polite">
        {count < level.tuples ? t`Match ${number} of the first ${count}` : t`Match ${number} of ${count}`}
      </span>
    </div>
  );
}

function onwardLabel(step: AttackStep, next: AttackStep | undefined): string {
  if (!next) return t`Plan another`;
  if (next.phase === step.phase) return t`Next account`;
  return next.phase === 'retry' ? t`Try the tolerant search` : translate(PHASES[next.phase]);
}

export function AttackStory({ story }: { story: Story }): JSX.Element | null {
  const { editor, planting } = useWorkspace();
  const [doc, place] = [editor.doc.value, planting.place.value];
  const match = useMemo(() => signal(0), [story, place]);
  const steps = useMemo(() => attackSteps(doc, story, match.value), [doc, story, match.value]);
  // A search that ran out of time may have fewer steps than it had before a reload.
  const index = Math.min(place, steps.length - 1);
  const [step, next] = [steps[index], steps[index + 1]];
  const level = story.attack.levels[step?.account ?? -1];
  const phases = Object.entries(PHASES).filter(([phase]) => steps.some((other) => other.phase === phase));
  function go(to: number): void {
    if (to < 0) planting.backToPlan();
    else planting.place.value = to;
  }
  function showMatchOf(node: number): void {
    const places = level?.kept.flatMap((tuple, at) => (tuple.at(-1) === node ? at : [])) ?? [];
    match.value = places.find((at) => at > match.peek()) ?? places[0] ?? match.peek();
  }
  useViewOverrides({
    ...step,
    hint:
      level && level.candidates.length > 1
        ? t`Pick a candidate to see a match that ends there.`
        : t`Your own network is not changed.`,
    pick: showMatchOf,
    exhibit: planting.exhibit.value,
    locked: true,
  });
  const onward = useFocusOnArrival<HTMLButtonElement>();
  if (!step) return null;
  return (
    <>
      <ol class="phases" aria-label={t`Phases`}>
        {phases.map(([phase, title]) => (
          <li key={phase}>
            <button
              type="button"
              aria-label={t`Go to ${{ phase: title }}`}
              aria-current={phase === step.phase ? 'step' : undefined}
              onClick={() => go(steps.findIndex((other) => other.phase === phase))}
            >
              {translate(title)}
            </button>
          </li>
        ))}
      </ol>
      <Results offer>
        <div class="chapter">
          <div class="verdict" role="status">
            <p class="headline">
              <Sentence words={step.headline} />
            </p>
            <p class="muted">
              <Sentence words={step.text} />
            </p>
            {level && <Matches level={level} match={match} />}
          </div>
          {!step.details && step.sidePanel && <SidePanelView sidePanel={step.sidePanel} />}
        </div>
        <StepView step={{ ...step, words: undefined }} />
      </Results>
      {/* "Plan another" is not where the last button was, so that one press too many does not skip the outcome. */}
      <div class={next ? 'row spread dock' : 'row dock'}>
        <button type="button" onClick={() => go(index - 1)}>
          {t`Back`}
        </button>
        <button ref={onward} type="button" class="primary" onClick={() => go(next ? index + 1 : -1)}>
          {onwardLabel(step, next)}
        </button>
      </div>
    </>
  );
}
