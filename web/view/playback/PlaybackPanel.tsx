import { t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { TracedAlgorithm } from '../../engine/paper-types';
import type { Graph } from '../../engine/types';
import type { Run } from '../../explain/playback/narration';
import { algorithmTitles, PSEUDOCODE } from '../../explain/playback/pseudocode';
import { beginsRound, playbackStep, runAlgorithm } from '../../explain/playback/steps';
import { useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { useJob, useViewOverrides } from '../controls/hooks';
import { NumberField, SeedField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { JobStatus } from '../controls/TaskStatus';
import { StepView } from '../player/StepView';
import { Listing } from './Listing';
import { Transport } from './Transport';

const TIME_LIMIT = 10;

function Playback({ run, seed }: { run: Run; seed: number }): JSX.Element {
  const { steps } = run.trace;
  const place = useMemo(() => signal(0), [run]);
  const index = place.value;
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
    <div class="stack tight">
      <Transport
        index={index}
        count={steps.length}
        nextRound={nextRound < 0 ? steps.length - 1 : nextRound}
        onMove={(to) => (place.value = to)}
      />
      <Results offer>
        <StepView step={step} />
      </Results>
    </div>
  );
}

export function PlaybackPanel(): JSX.Element {
  const { editor } = useWorkspace();
  const [doc, graph] = [editor.doc.value, editor.graph.value];
  const [algorithm, setAlgorithm] = useState<TracedAlgorithm>('I');
  const [seed, setSeed] = useState(1);
  const [startedOn, setStartedOn] = useState<Graph | null>(null);
  const { k } = doc.question;
  const playing = startedOn === graph;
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
        <Select label={t`Algorithm`} choices={algorithmTitles()} value={algorithm} onChange={setAlgorithm} />
        {takesK && (
          <NumberField name={t`k`} value={k} onChange={(next) => editor.setQuestion({ k: next })}>
            {t`k =`}
          </NumberField>
        )}
        {seeded && <SeedField value={seed} onChange={setSeed} />}
        {!playing && (
          <button type="button" class="primary" onClick={() => setStartedOn(graph)}>
            {t`Start`}
          </button>
        )}
      </div>
      {startedOn && !playing && (
        <p class="callout" role="status">
          {t`The network changed, so the playback ended. Start again to run it on the new one.`}
        </p>
      )}
      <JobStatus job={job} label={t`Running the algorithm…`} />
      {job.value ? <Playback run={job.value} seed={seed} /> : <Listing algorithm={algorithm} />}
    </>
  );
}
