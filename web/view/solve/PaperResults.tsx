import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeAnswer } from '../../drawing/chart';
import type { EngineClient } from '../../engine/client';
import type { PaperAlgorithm, PaperEngine } from '../../engine/paper-types';
import type { Graph } from '../../engine/types';
import { counted } from '../../i18n/legacy';
import type { Answer, Spectrum } from '../../model/results';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { SeedField } from '../controls/NumberField';
import { JobStatus } from '../controls/TaskStatus';
import { AnswerActions } from './AnswerActions';
import type { Preview } from './previews';

const SECONDS_EACH = 6;
const ALGORITHMS: readonly PaperAlgorithm[] = ['I', 'II', 'III', 'IV', 'V'];

type Found = ReturnType<PaperEngine['published']>;

async function runAll(
  ask: EngineClient,
  request: { graph: Graph; k: number; seed: number },
): Promise<{ answers: Found[]; factor: number }> {
  const answers: Found[] = [];
  for (const algorithm of ALGORITHMS)
    answers.push(await ask('published', { ...request, algorithm, timeLimit: SECONDS_EACH }));
  return { answers, factor: await ask('greedyFactor', { nodeCount: request.graph.nodeCount }) };
}

function Row({
  algorithm,
  answer,
  solved,
  onShow,
}: {
  algorithm: PaperAlgorithm;
  answer: Found;
  solved: Spectrum;
  onShow: (preview: Preview) => void;
}): JSX.Element {
  const { question } = useWorkspace().editor;
  const { k } = question.value;
  const maximises = algorithm === 'II' || algorithm === 'IV';
  const best = algorithm === 'V' ? solved.exactly[0] : solved.atLeast.at(maximises ? -1 : k - 1);
  const goal = maximises ? 'largest μ' : algorithm === 'V' ? 'μ = 1' : `μ ≥ ${k}`;
  const found = ({ size, mu, status }: Answer): string => {
    if (size === null) return status === 'none' ? 'impossible' : 'nothing';
    return maximises ? `μ = ${mu} with ${counted(size, 'attacker')}` : counted(size, 'attacker');
  };
  const show = (): void =>
    onShow({ attackers: answer.attackers, proved: false, words: `Preview: what Algorithm ${algorithm} found.` });
  const optimum = best?.status === 'optimal' ? found(best) : best && describeAnswer(best);
  return (
    <tr>
      <th scope="row">
        {algorithm} <span class="muted">{goal}</span>
      </th>
      <td>
        {found(answer)}
        {answer.timedOut && answer.status !== 'optimal' && ', when time ran out'}{' '}
        <AnswerActions
          what={`the result of Algorithm ${algorithm}`}
          offer={{ shown: false, show: answer.size ? show : undefined }}
        />
      </td>
      <td>{optimum ?? (algorithm === 'V' ? 'not known yet' : 'impossible')}</td>
    </tr>
  );
}

export function PaperResults({
  solved,
  onShow,
}: {
  solved: Spectrum;
  onShow: (preview: Preview) => void;
}): JSX.Element {
  const { graph, question } = useWorkspace().editor;
  const [open, setOpen] = useState(false);
  const [seed, setSeed] = useState(1);
  const { k } = question.value;
  const job = useJob(open ? (ask) => runAll(ask, { graph: graph.value, k, seed }) : null, [graph.value, k, seed]);
  return (
    <details class="paper" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>What the paper’s algorithms find</summary>
      <div class="stack tight">
        <JobStatus job={job} label="Running them as published…" />
        {job.value && (
          <>
            <table class="small">
              <thead>
                <tr>
                  <th scope="col">Algorithm</th>
                  <th scope="col">Found</th>
                  <th scope="col">Optimum</th>
                </tr>
              </thead>
              <tbody>
                {ALGORITHMS.map((algorithm, index) => {
                  const answer = job.value?.answers[index];
                  return (
                    answer && (
                      <Row key={algorithm} algorithm={algorithm} answer={answer} solved={solved} onShow={onShow} />
                    )
                  );
                })}
              </tbody>
            </table>
            <p class="muted small">
              V is greedy: it takes at most 1 + ln(n − 1) = {job.value.factor.toFixed(2)} times the optimum. III and IV
              start from random people, and can miss. Each has {SECONDS_EACH} seconds.
            </p>
          </>
        )}
        <div class="row">
          <SeedField value={seed} onChange={setSeed} />
        </div>
      </div>
    </details>
  );
}
