import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Step } from '../../engine/paper-types';
import { beginsRound, maximises, narrate, observersAt, type Run } from '../../lessons/playback/narration';
import { namesOf } from '../../model/network';
import { classLooks, type Scene, withRole } from '../../model/scene';
import { counted, formatNumber } from '../../model/words';
import { type Measured, measureSet } from '../../state/crowds';
import type { KeyEntry } from '../../state/stage';
import { useWorkspace } from '../context';
import { useJob, useStaging } from '../controls/hooks';
import { JobStatus } from '../controls/TaskStatus';
import { ClassTable } from '../explore/ClassTable';
import { CoverTable } from './CoverTable';
import { Listing } from './Listing';
import { Transport } from './Transport';

const MOST_DRAWS_LISTED = 30;
const HINT = 'Space plays and pauses, ← and → step, − and + change the speed.';
const USUAL_KEY: KeyEntry[] = [
  ['attacker', 'attacker'],
  ['exposed', 'singled out'],
  ['marked', 'what this step is about'],
];
const GREEDY_KEY: KeyEntry[] = [
  ['attacker', 'attacker'],
  ['victim', 'victim'],
  ['marked', 'not ruled out yet'],
];

function sceneOf(
  { algorithm, network }: Run,
  positions: Scene['positions'],
  step: Step,
  { measurement }: Measured,
): Scene {
  const victim = algorithm === 'V' ? step.subject : null;
  const looks = classLooks(network.names.length, step.attackers, victim === null ? measurement : null);
  return {
    network,
    positions,
    looks: withRole(looks, victim === null ? [] : [victim], 'victim'),
    marked: step.marked,
  };
}

function Standing({ run, index }: { run: Run; index: number }): JSX.Element {
  const { steps, skipped } = run.trace;
  const sofar = steps.slice(0, index + 1);
  const best = sofar.findLast(({ kind }) => kind === 'record' || kind === 'done');
  const draws = sofar.flatMap(({ kind, subject }) => (kind === 'draw' && subject !== null ? subject : []));
  const words = maximises(run.algorithm) ? `μ = ${best?.value}` : counted(best?.attackers.length ?? 0, 'attacker');
  return (
    <div class="muted small">
      <p>Best so far: {best?.attackers.length ? words : 'nothing'}.</p>
      {draws.length > 0 && (
        <p class="draws">
          Drawn: {draws.length > MOST_DRAWS_LISTED && '…, '}
          {namesOf(run.network, draws.slice(-MOST_DRAWS_LISTED)).join(', ')}.
        </p>
      )}
      {skipped > 0 && (
        <p>
          A long run: playback has its first {formatNumber(steps.length - 1)} steps, skips {formatNumber(skipped)}, and
          ends with the result.
        </p>
      )}
    </div>
  );
}

export function Player({ run }: { run: Run }): JSX.Element {
  const { doc, graph } = useWorkspace().editor;
  const { steps } = run.trace;
  const [wanted, setWanted] = useState(0);
  // Words, picture and table change together, once the step's crowds are known.
  const job = useJob(
    async (ask) => {
      const step = steps[wanted];
      return (
        step && { index: wanted, step, measured: await measureSet(ask, run.network, graph.peek(), observersAt(step)) }
      );
    },
    [wanted],
    'quick',
  );
  const shown = job.latest;
  const scene = useMemo(
    () => shown && sceneOf(run, doc.value.positions, shown.step, shown.measured),
    [shown, doc.value.positions],
  );
  useStaging({
    scene,
    legend: run.algorithm === 'V' ? GREEDY_KEY : USUAL_KEY,
    hint: HINT,
    pickLabel: 'Watch',
    pick: () => undefined,
  });
  const nextRound = steps.findIndex((step, index) => index > wanted && (beginsRound(step) || step.kind === 'done'));
  const opening =
    shown?.step.kind !== 'done' && steps.slice(0, (shown?.index ?? 0) + 1).findLast(({ kind }) => kind === 'victim');
  return (
    <div class="stack tight">
      <Transport
        index={wanted}
        count={steps.length}
        nextRound={nextRound < 0 ? wanted : nextRound}
        onMove={setWanted}
      />
      {shown && (
        <>
          <p class="narration" role="status">
            {narrate(run, shown.index)}
          </p>
          <Listing algorithm={run.algorithm} lit={shown.step.kind} />
          <Standing run={run} index={shown.index} />
          {opening ? (
            <CoverTable network={run.network} opening={opening} step={shown.step} />
          ) : (
            <ClassTable measured={shown.measured} marked={shown.step.marked} />
          )}
        </>
      )}
      <JobStatus job={job} label="Measuring…" />
    </div>
  );
}
