import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TracedAlgorithm } from '../../engine/paper-types';
import type { Graph } from '../../engine/types';
import { ALGORITHM_TITLES, PSEUDOCODE } from '../../explain/playback/pseudocode';
import { useWorkspace } from '../context';
import { Select } from '../controls/Choices';
import { useJob } from '../controls/hooks';
import { NumberField, SeedField } from '../controls/NumberField';
import { JobStatus } from '../controls/TaskStatus';
import { Listing } from './Listing';
import { Player } from './Player';

const MOST_STEPS = 2000;
const TIME_LIMIT = 10;

export function PlaybackPanel(): JSX.Element {
  const { editor } = useWorkspace();
  const { graph, network, question } = editor;
  const [algorithm, setAlgorithm] = useState<TracedAlgorithm>('I');
  const [seed, setSeed] = useState(1);
  const [startedOn, setStartedOn] = useState<Graph | null>(null);
  const { k } = question.value;
  const playing = startedOn === graph.value;
  const request = { graph: graph.value, algorithm, k, seed, mostSteps: MOST_STEPS, timeLimit: TIME_LIMIT };
  const job = useJob(
    playing ? async (ask) => ({ algorithm, k, network: network.peek(), trace: await ask('trace', request) }) : null,
    [graph.value, algorithm, k, seed],
  );
  const { takesK, seeded } = PSEUDOCODE[algorithm];
  return (
    <>
      <div class="row">
        <Select label="Algorithm" choices={ALGORITHM_TITLES} value={algorithm} onChange={setAlgorithm} />
        {takesK && (
          <NumberField name="k" value={k} onChange={(next) => editor.setQuestion({ k: next })}>
            k =
          </NumberField>
        )}
        {seeded && <SeedField value={seed} onChange={setSeed} />}
        {!playing && (
          <button type="button" class="primary" onClick={() => setStartedOn(graph.value)}>
            Start
          </button>
        )}
      </div>
      {startedOn && !playing && (
        <p class="callout" role="status">
          The network changed, so the playback ended. Start again to run it on the new one.
        </p>
      )}
      <JobStatus job={job} label="Running the algorithm…" />
      {job.value ? (
        <Player key={`${algorithm} ${k} ${seed}`} run={job.value} seed={seed} />
      ) : (
        <Listing algorithm={algorithm} />
      )}
    </>
  );
}
