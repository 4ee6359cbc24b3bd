import { msg, plural, t } from '@lingui/core/macro';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { isFlat } from '../../drawing/chart';
import { type Aim, MOST_EXPLAINED } from '../../explain/why';
import { rich, translate } from '../../i18n/translate';
import type { Question } from '../../model/document';
import type { Spectrum } from '../../model/results';
import { isProved } from '../../model/results';
import type { SlideContent } from '../../slides/slide';
import { usePage, useWorkspace } from '../context';
import { useViewOverrides } from '../controls/hooks';
import { Results } from '../controls/Results';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { TermPair } from '../controls/TermPair';
import { DistanceNote } from '../explore/DistanceNote';
import { Why } from '../why/Why';
import { AnswerActions, type Offer } from './AnswerActions';
import { useBases } from './Bases';
import { FewestAnswers } from './FewestAnswers';
import { GuaranteeAnswer, type GuaranteeJob, GuaranteeStatus, useGuarantee } from './GuaranteeAnswer';
import { PaperResults } from './PaperResults';
import { type Preview, previewOf } from './previews';
import { StillChart } from './TradeOffChart';

function BestCase({ solved, offer }: { solved: Spectrum; offer: Offer }): JSX.Element {
  return (
    <section class={offer.shown ? 'stack tighter answer shown' : 'stack tighter answer'}>
      <h2 class="question">
        <TermPair id="kOpt" plain={t`The best case`} formal={msg`k<sub>opt</sub>, the paper’s ADIM`} />
      </h2>
      <Results>
        <p>
          <Sentence
            words={msg`<b>k<sub>opt</sub> = ${{ kOpt: solved.atLeast.length }}</b> is the largest k that any attackers give. It is not a guarantee, because real attackers choose the places where they learn most.`}
          />{' '}
          <AnswerActions offer={offer} showLabel={t`Show the best case`} whyLabel={t`Why? the best case`} />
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
    const label =
      open > 0 ? t`Searching for ${plural(open, { one: '# more answer', other: '# more answers' })}…` : t`Solving…`;
    return <TaskStatus task={search.task} label={label} retry={() => search.solve()} />;
  }
  return (
    <p class="callout row spread">
      {t`${plural(open, { one: '# answer is', other: '# answers are' })} not proved yet. “3…5?” means that 5 attackers are enough, and that at least 3 are needed.`}
      <button type="button" onClick={() => search.solve()}>
        {t`Keep searching`}
      </button>
    </p>
  );
}

/** Shows an answer's attackers. The user's own attackers change only if the user asks for that. */
function usePreview({ attackers, words }: Preview, exhibit: SlideContent): void {
  const { editor, graphView, notices } = useWorkspace();
  const hidden = graphView.resultsHidden.value;
  function adopt(): void {
    editor.setAttackers(attackers);
    notices.inform(t`These are now your attackers in Explore.`, [editor.undoAction]);
  }
  const isNew = !hidden && attackers.length > 0 && attackers.join() !== editor.attackers.value.join();
  useViewOverrides({
    preview: { attackers: hidden ? [] : attackers },
    hint: hidden ? t`Where would you put the attackers?` : rich(words),
    action: isNew ? { label: t`Use in Explore`, run: adopt } : undefined,
    pick: 'inspect',
    exhibit,
  });
  useEffect(() => void (hidden || notices.announce(translate(words))), [translate(words)]);
}

function AnswerList({
  guarantee,
  onExplain,
}: {
  guarantee: GuaranteeJob;
  onExplain: (question: Question) => void;
}): JSX.Element {
  const { editor, search } = useWorkspace();
  const [question, solved] = [editor.question.value, search.spectrum.value];
  const { problem, k } = question;
  const bases = useBases();
  /** The result of one of the paper's algorithms, while the picture shows it. */
  const paperResult = useMemo(() => signal<Preview | null>(null), [question, editor.graph.value, bases.other]);
  const published = paperResult.value;
  const chosen: Aim | undefined = problem === 'at-least' || problem === 'exactly' ? { series: problem, k } : undefined;
  useLayoutEffect(
    () => document.querySelector('.answer.shown, .answers .chosen')?.scrollIntoView({ block: 'nearest' }),
    [],
  );
  const answer = previewOf(question, guarantee.value, solved);
  usePreview(published ?? { ...answer, attackers: bases.other ?? answer.attackers }, {
    kind: published || bases.other ? 'network' : 'answers',
  });

  function explain(change: Partial<Question>): void {
    editor.setQuestion(change);
    onExplain({ ...question, ...change });
  }
  function offerFor(asked: Question['problem']): Offer {
    const { attackers, proved } = previewOf({ ...question, problem: asked }, guarantee.value, solved);
    const followable = proved && editor.graph.value.nodeCount <= MOST_EXPLAINED;
    return {
      shown: asked === problem && !published,
      show: attackers.length > 0 ? () => editor.setQuestion({ problem: asked }) : undefined,
      explain: followable ? () => explain({ problem: asked }) : undefined,
    };
  }

  return (
    <>
      <GuaranteeAnswer job={guarantee} offer={offerFor('anonymity')} />
      <DistanceNote />
      {solved && (
        <FewestAnswers
          solved={solved}
          chosen={chosen}
          bases={bases}
          onExplain={(aim) => explain({ problem: aim.series, k: aim.k })}
        />
      )}
      <SearchStatus />
      {solved && <BestCase solved={solved} offer={offerFor('max')} />}
      <Results>
        {solved && !isFlat(solved) && (
          <details>
            <summary>{t`The table as a chart`}</summary>
            <StillChart spectrum={solved} chosen={chosen ?? null} width={400} />
          </details>
        )}
        {solved && <PaperResults solved={solved} onShow={(preview) => (paperResult.value = preview)} />}
      </Results>
    </>
  );
}

export function Answers(): JSX.Element {
  const { editor, search, graphView } = useWorkspace();
  const { router } = usePage();
  const screen = router.screen.value;
  const explain = (why?: Question): void => router.go({ name: 'solve', view: 'answers', why });
  useEffect(() => {
    if (!search.spectrum.peek() && !search.task.running.peek()) search.solve();
  }, [editor.graph.value]);
  const explained = graphView.resultsHidden.value || screen.name !== 'solve' ? undefined : screen.why;
  const guarantee = useGuarantee((explained ?? editor.question.value).l);
  if (!explained) return <AnswerList guarantee={guarantee} onExplain={explain} />;
  const solved = search.spectrum.value;
  const answer = previewOf(explained, guarantee.value, solved);
  return (
    <Why question={explained} answer={answer} kOpt={solved?.atLeast.length ?? 0} onClose={() => explain()}>
      {explained.problem === 'anonymity' ? <GuaranteeStatus job={guarantee} /> : <SearchStatus />}
    </Why>
  );
}
