import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { TRACED } from '../../engine/paper-types';
import type { Run } from '../../explain/playback/narration';
import { algorithmTitles, PSEUDOCODE } from '../../explain/playback/pseudocode';
import { beginsRound, playbackStep, runAlgorithm } from '../../explain/playback/steps';
import { wholeNumber } from '../../model/schema';
import { usePage, useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { useJob, useViewOverrides } from '../controls/hooks';
import { NumberField, SeedField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { JobStatus } from '../controls/TaskStatus';
import { Scroller } from '../player/Scroller';
import { StepView } from '../player/StepView';
import { CurrentLine, Listing } from './Listing';
import { Transport } from './Transport';

const TIME_LIMIT = 10;

/** `startedOn` is the hash of the network on which the user pressed Start. */
const SettingsSchema = v.object({
  algorithm: v.picklist(TRACED),
  seed: wholeNumber(),
  startedOn: v.optional(v.number()),
});
const PlaceSchema = v.object({ runId: v.string(), index: wholeNumber() });

function Playback({ run, seed, runId }: { run: Run; seed: number; runId: string }): JSX.Element {
  const { steps } = run.trace;
  const place = usePage().tabState.signal('playback-place', PlaceSchema, { runId, index: 0 });
  const index = place.value.runId === runId ? Math.min(place.value.index, steps.length - 1) : 0;
  const step = playbackStep(run, index);
  useViewOverrides({
    ...step,
    hint: step.hidesCrowds
      ? t`The dashed rings show who could still be the victim.`
      : t`Pick a person to see their distances.`,
    pick: 'inspect',
    exhibit: { kind: 'playback', algorithm: run.algorithm, seed, asks: true },
  });
  const nextRound = steps.findIndex((later, at) => at > index && beginsRound(later));
  return (
    <>
      <Transport
        index={index}
        count={steps.length}
        nextRound={nextRound < 0 ? steps.length - 1 : nextRound}
        onMove={(to) => (place.value = { runId, index: to })}
      />
      <Scroller hasSidePanel hasPicture label={t`This step`}>
        <Results offer>
          <CurrentLine step={step} />
          <StepView step={step} />
        </Results>
      </Scroller>
    </>
  );
}

export function PlaybackPanel(): JSX.Element {
  const { editor } = useWorkspace();
  const [doc, graph] = [editor.doc.value, editor.graph.value];
  const settings = usePage().tabState.signal('playback', SettingsSchema, { algorithm: 'I', seed: 1 });
  const { algorithm, seed, startedOn } = settings.value;
  function change(next: Partial<v.InferOutput<typeof SettingsSchema>>): void {
    settings.value = { ...settings.peek(), ...next };
  }
  const { k } = doc.question;
  const playing = startedOn === editor.graphHash.value;
  const runId = [startedOn, algorithm, k, seed].join();
  const job = useJob(playing ? (ask) => runAlgorithm(ask, doc, { algorithm, seed }, TIME_LIMIT) : null, [
    graph,
    algorithm,
    k,
    seed,
  ]);
  const { takesK, seeded } = PSEUDOCODE[algorithm];
  return (
    <>
      <div class="row">
        <Select
          label={t`Algorithm`}
          choices={algorithmTitles()}
          value={algorithm}
          onChange={(next) => change({ algorithm: next })}
        />
        {takesK && (
          <NumberField name={t`k`} value={k} onChange={(next) => editor.setQuestion({ k: next })}>
            {t`k =`}
          </NumberField>
        )}
        {seeded && <SeedField value={seed} onChange={(next) => change({ seed: next })} />}
        {!playing && (
          <button type="button" class="primary" onClick={() => change({ startedOn: editor.graphHash.value })}>
            {t`Start`}
          </button>
        )}
      </div>
      {startedOn !== undefined && !playing && (
        <p class="callout" role="status">
          {t`The network changed, so the playback ended. Start again to run it on the new one.`}
        </p>
      )}
      <JobStatus job={job} label={t`Running the algorithm…`} />
      {job.value ? <Playback run={job.value} seed={seed} runId={runId} /> : <Listing algorithm={algorithm} />}
    </>
  );
}
