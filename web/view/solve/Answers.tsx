import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { isProved } from '../../engine/types';
import type { Spectrum } from '../../model/chart';
import { counted, formatNumber } from '../../model/words';
import { useWorkspace } from '../context';
import { useClicker, useStaging } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';
import { KOpt } from '../controls/Term';
import { DistanceNote } from '../explore/DistanceNote';
import { verdictSentence } from '../explore/Verdict';
import { FewestAnswers } from './FewestAnswers';
import { GuaranteeAnswer } from './GuaranteeAnswer';
import { PaperResults } from './PaperResults';
import { ShowButton, show } from './show';
import { TradeOffChart } from './TradeOffChart';

function BestCase({ solved }: { solved: Spectrum }): JSX.Element {
  const kOpt = solved.atLeast.length;
  return (
    <section class="stack tighter">
      <h2 class="question">How large can the smallest crowd get?</h2>
      <p>
        <b>
          <KOpt /> = {formatNumber(kOpt)}
        </b>
        , with the least revealing attackers. That is no guarantee: it holds only where they happen to sit.{' '}
        <ShowButton what="the least revealing attackers" answer={solved.atLeast.at(-1)} asked={{ problem: 'max' }} />
      </p>
    </section>
  );
}

function SearchStatus({ solved }: { solved: Spectrum | null }): JSX.Element {
  const { search } = useWorkspace();
  const solve = (): void => search.solve();
  const open = solved?.atLeast.filter((_, index) => !isProved(solved.exactly[index])).length ?? 0;
  if (search.task.running.value || search.task.error.value || open === 0) {
    return (
      <TaskStatus
        task={search.task}
        label={open > 0 ? `Proving ${counted(open, 'more value')} of k…` : 'Solving…'}
        retry={solve}
      />
    );
  }
  return (
    <p class="callout row spread">
      Not proved yet: {counted(open, 'value')} of k.
      <button type="button" onClick={solve}>
        Keep searching
      </button>
    </p>
  );
}

export function Answers(): JSX.Element {
  const workspace = useWorkspace();
  const { graph, question, attackers } = workspace.editor;
  const { search } = workspace;
  const { measured } = workspace.crowds;
  useEffect(() => {
    if (!search.spectrum.peek() && !search.task.running.peek()) search.solve();
  }, [graph.value]);
  const solved = search.spectrum.value;
  const { problem, k } = question.value;
  const series = problem === 'at-least' || problem === 'exactly' ? problem : undefined;
  useStaging(measured.value && attackers.value.length > 0 ? { hint: verdictSentence(measured.value) } : {});
  useClicker((direction) => {
    if (!solved) return;
    document.querySelector('.fewest')?.scrollIntoView({ block: 'nearest' });
    const next = series ? Math.max(1, Math.min(solved.atLeast.length, k + direction)) : 1;
    show(workspace, (series === 'at-least' ? solved.atLeast : solved.exactly)[next - 1], {
      problem: series ?? 'exactly',
      k: next,
    });
  });
  return (
    <>
      <GuaranteeAnswer />
      <DistanceNote />
      {solved && <BestCase solved={solved} />}
      {solved && (
        <FewestAnswers solved={solved}>
          <TradeOffChart
            spectrum={solved}
            chosen={series ? { series, k } : null}
            onChoose={(point) => show(workspace, point.answer, { problem: point.series, k: point.k })}
          />
        </FewestAnswers>
      )}
      <SearchStatus solved={solved} />
      {solved && <PaperResults solved={solved} />}
    </>
  );
}
