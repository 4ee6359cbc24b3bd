import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { measured } from '../../state/measuring';
import { atLeast, solve, solving } from '../../state/solving';
import { graph, setAttackers } from '../../state/workspace';
import { TaskStatus } from '../controls/TaskStatus';
import { KOpt } from '../controls/Term';
import { Verdict } from '../explore/Verdict';
import { TradeOffChart } from './TradeOffChart';

export function SolvePanel(): JSX.Element {
  useEffect(() => {
    if (!atLeast.peek()) solve();
  }, [graph.value]);
  const answers = atLeast.value;
  return (
    <>
      <TaskStatus task={solving} label="Solving…" retry={solve} />
      {!answers && !solving.running.value && !solving.error.value && (
        <button type="button" onClick={solve}>
          Solve again
        </button>
      )}
      {answers && (
        <>
          <p class="headline">
            The least revealing attackers leave crowds of {answers.length}: <KOpt /> = {answers.length}
          </p>
          <p class="muted">That is no guarantee: better placed attackers may single somebody out.</p>
          <TradeOffChart
            spectrum={{ atLeast: answers, exactly: [] }}
            chosen={null}
            onChoose={({ answer }) => setAttackers(answer.attackers)}
          />
        </>
      )}
      {measured.value && <Verdict measured={measured.value} />}
    </>
  );
}
