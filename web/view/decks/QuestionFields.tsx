import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { spokenName, translate } from '../../i18n/translate';
import { DECK_LIMITS } from '../../model/limits';
import { type Placeholder, placeholdersOf } from '../../slides/placeholders';
import { withoutOption } from '../../slides/questions/choice';
import { KINDS, kindOf } from '../../slides/questions/kinds';
import { MOST_CHANGES } from '../../slides/questions/make-safe';
import { hasNetwork, type KindName, type QuestionOf, type Slide, type SlideQuestion } from '../../slides/slide';
import { slideWordingWarnings } from '../../slides/wording';
import { SelectField } from '../controls/Choices';
import { NumberField } from '../controls/NumberField';
import { FormulaField } from './FormulaField';
import { AttackerField } from './LabFields';
import { useDecks } from './use-decks';

/** Without a network, only questions in the teacher's own words can be asked. */
function kindLabels(slide: Slide): Record<KindName | 'none', string> {
  const kinds = Object.entries(KINDS).filter(
    ([name]) => hasNetwork(slide) || name === slide.question?.kind || ['choice', 'poll', 'free'].includes(name),
  );
  const labels = kinds.map(([name, { label }]) => [name, translate(label)]);
  return { none: t`No question`, ...Object.fromEntries(labels) };
}
const seriesLabels = () => ({
  'at-least': t`Fewest attackers for μ ≥ k (ADIM≥k)`,
  exactly: t`Fewest attackers for μ = k (k-metric antidimension)`,
});
const algorithmLabels = () => ({ I: t`Algorithm I`, II: t`Algorithm II`, V: t`Algorithm V` });

type Change = (question: SlideQuestion, typing?: string) => void;

const syntaxOf = ({ plainDollars }: Slide) => (plainDollars ? 'plain' : 'formulas');

function Options({
  slide,
  question,
  change,
}: {
  slide: Slide;
  question: QuestionOf<'choice'> | QuestionOf<'poll'>;
  change: Change;
}): JSX.Element {
  const { options } = question;
  const choice = question.kind === 'choice' ? question : undefined;
  const remove = (index: number): void =>
    change(choice ? withoutOption(choice, index) : { ...question, options: options.toSpliced(index, 1) });
  return (
    <fieldset class="stack tighter option-fields" aria-label={choice ? t`Options (choose the right one)` : t`Options`}>
      {options.map((option, index) => (
        <div key={index} class="link-row">
          <FormulaField
            showsName
            syntax={syntaxOf(slide)}
            name={t`Option ${{ number: index + 1 }}`}
            value={option}
            onChange={(text) => change({ ...question, options: options.with(index, text) }, `option ${index}`)}
          />
          {choice && (
            <label class="tick">
              <input
                type="radio"
                name="right"
                aria-label={t`Option ${{ number: index + 1 }} is right`}
                checked={index === choice.right}
                onChange={() => change({ ...choice, right: index })}
              />
              {t`is right`}
            </label>
          )}
          {options.length > 2 && (
            <button
              type="button"
              class="link"
              aria-label={t`Remove option ${{ number: index + 1 }}`}
              data-once
              onClick={() => remove(index)}
            >{t`Remove`}</button>
          )}
        </div>
      ))}
      {choice && choice.right === undefined && (
        <p
          class="callout error"
          role="alert"
        >{t`No option is right. Choose the right one with the round button beside it.`}</p>
      )}
      {options.length < DECK_LIMITS.options && (
        <button type="button" class="link" onClick={() => change({ ...question, options: [...options, ''] })}>
          {t`Add an option`}
        </button>
      )}
    </fieldset>
  );
}

function Parameters({
  slide,
  question,
  change,
}: {
  slide: Slide;
  question: SlideQuestion;
  change: Change;
}): JSX.Element {
  const wanted = kindOf(question).parameters(question);
  const { names } = slide.doc.network;
  return (
    <>
      {question.kind === 'next-step' && (
        <SelectField
          label={t`Algorithm`}
          choices={algorithmLabels()}
          value={question.algorithm}
          onChange={(algorithm) => change({ ...question, algorithm })}
        />
      )}
      {question.kind === 'reach' && (
        <SelectField
          label={t`Aim`}
          choices={seriesLabels()}
          value={question.series}
          onChange={(series) => change({ ...question, series })}
        />
      )}
      {'person' in question && wanted.includes('person') && (
        <SelectField
          label={t`Person`}
          choices={Object.fromEntries(names.map(spokenName).entries())}
          value={String(names.indexOf(question.person))}
          onChange={(node) => change({ ...question, person: names[Number(node)] ?? '' })}
        />
      )}
      {'k' in question && wanted.includes('k') && (
        <NumberField name={t`k`} value={question.k} onChange={(k) => change({ ...question, k })}>
          {t`k =`}
        </NumberField>
      )}
      {question.kind === 'make-safe' && (
        <>
          <AttackerField value={question.attacker} onChange={(attacker) => change({ ...question, attacker })} />
          <NumberField
            name={t`Most changes`}
            most={MOST_CHANGES}
            value={question.most}
            onChange={(most) => change({ ...question, most })}
          >
            {t`Most changes`}
          </NumberField>
        </>
      )}
      {question.kind === 'guarantee' && (
        <NumberField name={t`ℓ`} value={question.l} onChange={(l) => change({ ...question, l })}>
          {t`ℓ =`}
        </NumberField>
      )}
    </>
  );
}

const placeholderMeanings = (): Record<Placeholder, string> => ({
  '{person}': t`the person’s name`,
  '{attackers}': t`the attackers’ names`,
  '{distances}': t`how far the person is from each attacker`,
  '{k}': t`the value of k`,
  '{l}': t`the value of ℓ`,
  '{changes}': t`how many changes are allowed`,
  '{knowledge}': t`a sentence that says what the attacker knows`,
});

function Wording({
  slide,
  question,
  usualTask,
  change,
}: {
  slide: Slide;
  question: SlideQuestion;
  usualTask: string;
  change: Change;
}): JSX.Element {
  const placeholders = placeholdersOf(question);
  const warnings = useDecks().deck.value?.variants ? slideWordingWarnings(slide) : [];
  return (
    <>
      <FormulaField
        syntax={syntaxOf(slide)}
        showsName
        name={t`Your wording`}
        rows={2}
        placeholder={usualTask}
        value={question.wording ?? ''}
        onChange={(text) => change({ ...question, wording: text || undefined }, 'wording')}
      />
      {placeholders.length > 0 && hasNetwork(slide) && (
        <div class="muted small placeholders">
          <p>{t`Placeholders for your wording and caption:`}</p>
          {placeholders.map((placeholder) => (
            <p key={placeholder}>
              <code>{placeholder}</code> {placeholderMeanings()[placeholder]}
            </p>
          ))}
        </div>
      )}
      {warnings.map((warning) => (
        <p key={warning} class="callout small">
          {warning}
        </p>
      ))}
    </>
  );
}

/** `usualTask` is the task that students see if the teacher writes no wording. */
export function QuestionFields({ slide, usualTask }: { slide: Slide; usualTask: string }): JSX.Element {
  const decks = useDecks();
  const { question } = slide;
  const change: Change = (next, typing) => decks.editSlide({ question: next }, typing);
  // Remembers what the teacher entered for each kind of question, in case they switch back to it.
  const drafts = useMemo(() => new Map<string, SlideQuestion>(), [decks.id.value, decks.place.value]);
  function changeKind(kind: KindName | 'none'): void {
    if (question) drafts.set(question.kind, question);
    decks.editSlide({
      question: kind === 'none' ? undefined : (drafts.get(kind) ?? kindOf({ kind }).draft(slide.doc)),
    });
  }
  return (
    <div class="stack tight">
      <div class="row fields">
        <SelectField
          label={t`Question`}
          choices={kindLabels(slide)}
          value={question?.kind ?? 'none'}
          onChange={changeKind}
        />
        {question && <Parameters slide={slide} question={question} change={change} />}
      </div>
      {question && <Wording slide={slide} question={question} usualTask={usualTask} change={change} />}
      {question && 'options' in question && <Options slide={slide} question={question} change={change} />}
      {question?.kind === 'free' && (
        <FormulaField
          syntax={syntaxOf(slide)}
          showsName
          name={t`A model answer`}
          rows={2}
          value={question.model ?? ''}
          onChange={(model) => change({ ...question, model }, 'model')}
        />
      )}
    </div>
  );
}
