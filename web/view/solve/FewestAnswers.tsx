import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Aim } from '../../explain/why';
import type { Spectrum } from '../../model/results';
import { useWorkspace } from '../context';
import { NumberField } from '../controls/NumberField';
import { Results } from '../controls/Results';
import { TermPair } from '../controls/TermPair';
import { AnswerDetail } from './AnswerDetail';
import { AnswerTable } from './AnswerTable';
import type { Bases } from './Bases';
import { CopyTable } from './CopyTable';

export function FewestAnswers(props: {
  solved: Spectrum;
  chosen: Aim | undefined;
  bases: Bases;
  onExplain: (aim: Aim) => void;
}): JSX.Element {
  const { solved, chosen, bases, onExplain } = props;
  const { editor } = useWorkspace();
  const { k, problem } = editor.question.value;
  return (
    <section class="stack tight fewest">
      <div class="question-row">
        <h2 class="question">
          <TermPair
            id="antidimension"
            plain={t`The fewest attackers for each k`}
            formal={msg`k-metric antidimension`}
          />
        </h2>
        <NumberField
          name={t`k`}
          value={k}
          onChange={(next) => editor.setQuestion({ k: next, problem: problem === 'at-least' ? problem : 'exactly' })}
        >
          {t`k =`}
        </NumberField>
      </div>
      <Results>
        <p class="muted small">
          {t`How many attackers are needed so that the smallest crowd has exactly k people, or at least k? Choose a number to see them.`}
        </p>
        <AnswerTable solved={solved} chosen={chosen} onExplain={onExplain}>
          {chosen && <AnswerDetail solved={solved} aim={chosen} bases={bases} />}
        </AnswerTable>
        <CopyTable solved={solved} />
      </Results>
    </section>
  );
}
