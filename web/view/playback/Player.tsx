import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { beginsRound, maximises, narrate, observersAt, type Run } from '../../explain/playback/narration';
import { rulesOutTable } from '../../explain/playback/steps';
import { counted } from '../../i18n/legacy';
import { joined, who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import { DataTable } from '../controls/DataTable';
import { useViewOverrides } from '../controls/hooks';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { ClassTable } from '../explore/ClassTable';
import { Listing } from './Listing';
import { Transport } from './Transport';

const MOST_DRAWS_LISTED = 30;
const HINT = 'Pick a person to see their distances.';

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
          <Sentence
            words={joined(
              draws.slice(-MOST_DRAWS_LISTED).map((node) => who(run.network, node)),
              ', ',
            )}
          />
          .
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

export function Player({ run, seed }: { run: Run; seed: number }): JSX.Element | null {
  const { steps } = run.trace;
  const [index, setIndex] = useState(0);
  const step = steps[index];
  useViewOverrides({
    preview: { attackers: step ? observersAt(step) : [] },
    joining: step?.attackers,
    marked: step?.marked,
    ...(run.algorithm === 'V' && step?.subject != null && { victim: step.subject, hidesCrowds: true }),
    legend: { marked: run.algorithm === 'V' ? 'not ruled out yet' : 'this step’s people' },
    hint: HINT,
    pick: 'inspect',
    exhibit: { kind: 'playback', algorithm: run.algorithm, seed, asks: true },
  });
  if (!step) return null;
  const nextRound = steps.findIndex((later, place) => place > index && (beginsRound(later) || later.kind === 'done'));
  const opening = step.kind !== 'done' && steps.slice(0, index + 1).findLast(({ kind }) => kind === 'victim');
  return (
    <div class="stack tight">
      <Transport index={index} count={steps.length} nextRound={nextRound < 0 ? index : nextRound} onMove={setIndex} />
      <Results offer>
        <p class="narration" role="status">
          <Sentence words={narrate(run, index)} />
        </p>
        <Listing algorithm={run.algorithm} lit={step.kind} />
        <Standing run={run} index={index} />
        {opening ? (
          opening.table.length > 0 && <DataTable {...rulesOutTable(run.network, opening, step, steps[index - 1])} />
        ) : (
          <ClassTable marked={step.marked} />
        )}
      </Results>
    </div>
  );
}
