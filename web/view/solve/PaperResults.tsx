import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeAnswer } from '../../drawing/chart';
import type { EngineClient } from '../../engine/client';
import type { PaperAlgorithm, PaperEngine } from '../../engine/paper-types';
import type { Graph } from '../../engine/types';
import { answerTo } from '../../explain/answers';
import { maximises } from '../../explain/playback/narration';
import { type Aim, aimText } from '../../explain/why';
import { formatDecimal } from '../../i18n/numbers';
import { plain } from '../../i18n/translate';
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

function describeFound(algorithm: PaperAlgorithm, { size, mu, status }: Answer): string {
  if (size === null) return status === 'none' ? t`impossible` : t`nothing`;
  return maximises(algorithm)
    ? t`μ = ${{ mu: mu ?? 0 }} with ${plural(size, { one: '# attacker', other: '# attackers' })}`
    : t`${plural(size, { one: '# attacker', other: '# attackers' })}`;
}

interface Props {
  readonly solved: Spectrum;
  readonly onShow: (preview: Preview) => void;
}

function Row({ algorithm, answer, solved, onShow }: Props & { algorithm: PaperAlgorithm; answer: Found }): JSX.Element {
  const { k } = useWorkspace().editor.question.value;
  const aim: Aim = algorithm === 'V' ? { series: 'exactly', k: 1 } : { series: 'at-least', k };
  const best = maximises(algorithm) ? solved.atLeast.at(-1) : answerTo(solved, aim);
  const found = describeFound(algorithm, answer);
  const show = (): void =>
    onShow({
      attackers: answer.attackers,
      proved: false,
      words: msg`The picture shows what Algorithm ${algorithm} found.`,
    });
  return (
    <tr>
      <th scope="row">
        {algorithm} <span class="muted">{maximises(algorithm) ? t`largest μ` : plain(aimText(aim))}</span>
      </th>
      <td>
        {answer.timedOut && answer.status !== 'optimal' ? t`${found}, when time ran out` : found}{' '}
        <AnswerActions
          showLabel={t`Show the result of Algorithm ${algorithm}`}
          offer={{ shown: false, show: answer.size ? show : undefined }}
        />
      </td>
      <td>
        {!best ? t`not known yet` : best.status === 'optimal' ? describeFound(algorithm, best) : describeAnswer(best)}
      </td>
    </tr>
  );
}

export function PaperResults({ solved, onShow }: Props): JSX.Element {
  const { graph, question } = useWorkspace().editor;
  const [open, setOpen] = useState(false);
  const [seed, setSeed] = useState(1);
  const { k } = question.value;
  const job = useJob(open ? (ask) => runAll(ask, { graph: graph.value, k, seed }) : null, [graph.value, k, seed]);
  return (
    <details class="paper" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t`What the paper’s algorithms find`}</summary>
      <div class="stack tight">
        <JobStatus job={job} label={t`Running the paper’s algorithms…`} />
        {job.value && (
          <>
            <table class="small">
              <thead>
                <tr>
                  <th scope="col">{t`Algorithm`}</th>
                  <th scope="col">{t`Found`}</th>
                  <th scope="col">{t`Best possible`}</th>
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
              {t`Algorithm V is greedy: it uses at most 1 + ln(n − 1) = ${{ factor: formatDecimal(job.value.factor, 2) }} times as many attackers as are needed. Algorithms III and IV start from random people, so they can miss the best answer. Each algorithm may run for ${plural({ seconds: SECONDS_EACH }, { one: '# second', other: '# seconds' })}.`}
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
