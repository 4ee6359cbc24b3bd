import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { MOST_EXPLAINED } from '../../explain/why';
import { counted } from '../../i18n/legacy';
import { formatNumber } from '../../i18n/numbers';
import { plain } from '../../i18n/translate';
import type { Question } from '../../model/document';
import type { Spectrum } from '../../model/results';
import { isProved } from '../../model/results';
import type { SlideContent } from '../../slides/slide';
import { useWorkspace } from '../context';
import { useViewOverrides } from '../controls/hooks';
import { Results } from '../controls/Results';
import { TaskStatus } from '../controls/TaskStatus';
import { KOpt } from '../controls/Term';
import { DistanceNote } from '../explore/DistanceNote';
import { Why } from '../why/Why';
import { AnswerActions, type Offer } from './AnswerActions';
import { FewestAnswers } from './FewestAnswers';
import { GuaranteeAnswer, type GuaranteeJob, useGuarantee } from './GuaranteeAnswer';
import { PaperResults } from './PaperResults';
import { type Preview, previewOf } from './previews';
import { TradeOffChart } from './TradeOffChart';

function BestCase({ solved, offer }: { solved: Spectrum; offer: Offer }): JSX.Element {
  return (
    <section class={offer.shown ? 'stack tighter answer shown' : 'stack tighter answer'}>
      <h2 class="question">How large can the smallest crowd get?</h2>
      <Results>
        <p>
          <b>
            <KOpt /> = {formatNumber(solved.atLeast.length)}
          </b>
          , if the attackers sit where they learn least. That is no guarantee.{' '}
          <AnswerActions what="the least revealing attackers" offer={offer} />
        </p>
      </Results>
    </section>
  );
}

function SearchStatus(): JSX.Element {
  const { search } = useWorkspace();
  const solved = search.spectrum.value;
  const open = solved?.atLeast.filter((_, index) => !isProved(solved.exactly[index])).length ?? 0;
  if (search.task.running.value || search.task.error.value || open === 0) {
    const label = open > 0 ? `Proving ${counted(open, 'more value')} of k…` : 'Solving…';
    return <TaskStatus task={search.task} label={label} retry={() => search.solve()} />;
  }
  return (
    <p class="callout row spread">
      Not proved yet: {counted(open, 'value')} of k.
      <button type="button" onClick={() => search.solve()}>
        Keep searching
      </button>
    </p>
  );
}

/** Shows an answer's attackers. The user's own stay as they are until they take these. */
function usePreview({ attackers, words }: Preview, exhibit: SlideContent): void {
  const { editor, graphView, notices } = useWorkspace();
  const hidden = graphView.resultsHidden.value;
  function adopt(): void {
    editor.setAttackers(attackers);
    notices.inform('These are now your attackers in Explore.', [editor.undoAction]);
  }
  const isNew = !hidden && attackers.length > 0 && attackers.join() !== editor.attackers.value.join();
  useViewOverrides({
    preview: { attackers: hidden ? [] : attackers },
    hint: hidden ? 'Where would you put the attackers?' : words,
    action: isNew ? { label: 'Use in Explore', run: adopt } : undefined,
    pick: 'inspect',
    exhibit,
  });
  useEffect(() => void (hidden || notices.announce(plain(words))), [plain(words)]);
}

function AnswerList({ guarantee, onExplain }: { guarantee: GuaranteeJob; onExplain: () => void }): JSX.Element {
  const { editor, search } = useWorkspace();
  const [question, solved] = [editor.question.value, search.spectrum.value];
  const { problem, k } = question;
  const series = problem === 'at-least' || problem === 'exactly' ? problem : undefined;
  const [published, setPublished] = useState<Preview | null>(null);
  useLayoutEffect(() => setPublished(null), [question, editor.graph.value]);
  useLayoutEffect(() => document.querySelector('.answer.shown')?.scrollIntoView({ block: 'nearest' }), []);
  usePreview(published ?? previewOf(question, guarantee.value, solved), { kind: published ? 'network' : 'answers' });

  function offerFor(asked: Question['problem']): Offer {
    const { attackers, proved } = previewOf({ ...question, problem: asked }, guarantee.value, solved);
    const show = (): void => editor.setQuestion({ problem: asked });
    function explain(): void {
      show();
      onExplain();
    }
    const followable = proved && editor.graph.value.nodeCount <= MOST_EXPLAINED;
    return {
      shown: asked === problem && !published,
      show: attackers.length > 0 ? show : undefined,
      explain: followable ? explain : undefined,
    };
  }

  return (
    <>
      <GuaranteeAnswer job={guarantee} offer={offerFor('anonymity')} />
      <DistanceNote />
      {solved && <BestCase solved={solved} offer={offerFor('max')} />}
      {solved && (
        <FewestAnswers solved={solved} offerFor={offerFor}>
          <TradeOffChart
            spectrum={solved}
            chosen={series ? { series, k } : null}
            onChoose={(point) => editor.setQuestion({ problem: point.series, k: point.k })}
          />
        </FewestAnswers>
      )}
      <SearchStatus />
      <Results>{solved && <PaperResults solved={solved} onShow={setPublished} />}</Results>
    </>
  );
}

export function Answers(): JSX.Element {
  const { editor, search, graphView } = useWorkspace();
  const graph = editor.graph.value;
  useEffect(() => {
    if (!search.spectrum.peek() && !search.task.running.peek()) search.solve();
  }, [graph]);
  const guarantee = useGuarantee();
  const [explained, setExplained] = useState<typeof graph | null>(null);
  if (explained !== graph || graphView.resultsHidden.value)
    return <AnswerList guarantee={guarantee} onExplain={() => setExplained(graph)} />;
  const solved = search.spectrum.value;
  const { attackers } = previewOf(editor.question.value, guarantee.value, solved);
  return <Why attackers={attackers} kOpt={solved?.atLeast.length ?? 0} onClose={() => setExplained(null)} />;
}
