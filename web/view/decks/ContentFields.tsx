import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { FIRST_LESSON } from '../../course/first-lesson';
import { LESSONS } from '../../course/syllabus';
import { fewestAccounts, MOST_ACCOUNTS } from '../../explain/attack-plan';
import { algorithmTitles, PSEUDOCODE } from '../../explain/playback/pseudocode';
import { translate } from '../../i18n/translate';
import type { Question } from '../../model/document';
import { namesOf } from '../../model/network';
import { comesAfterAnswer, hasResults, isInWords } from '../../slides/content';
import { firstBystander } from '../../slides/questions/kind';
import { kindOf } from '../../slides/questions/kinds';
import type { Slide, SlideContent } from '../../slides/slide';
import { AttackDefenceField } from '../attack/AttackDefenceField';
import { Checkbox } from '../controls/Checkbox';
import { SelectField } from '../controls/Choices';
import { NumberField, SeedField } from '../controls/NumberField';
import { PeopleList } from '../controls/PeopleList';
import { LabFields } from './LabFields';
import { useDecks } from './use-decks';

export const contentLabels = (): Record<SlideContent['kind'], string> => ({
  network: t`The network`,
  answers: t`An answer from Solve`,
  why: t`Why an answer is right`,
  playback: t`An algorithm’s steps`,
  attack: t`The attack`,
  exposure: t`The exposure map`,
  defence: t`The defence`,
  lab: t`The release lab`,
  lesson: t`A lesson’s QR code`,
});
const problemLabels = () => ({
  anonymity: t`The guarantee: (k,ℓ)-anonymity`,
  max: t`The best case: the largest μ (ADIM)`,
  'at-least': t`Fewest attackers for μ ≥ k (ADIM≥k)`,
  exactly: t`Fewest attackers for μ = k (k-metric antidimension)`,
});
const resultLabels = () => ({
  shown: t`Results shown`,
  later: t`Results after one more click`,
  hidden: t`Results hidden`,
});
const crowdLabels = () => ({ shown: t`Crowds shown while answering`, hidden: t`Crowds hidden while answering` });

function drafted(kind: SlideContent['kind'], { doc }: Slide): SlideContent {
  if (kind === 'playback') return { kind, algorithm: 'I', seed: 1, asks: true };
  if (kind === 'attack') return { kind, victims: [firstBystander(doc)], accounts: 6, seed: 1 };
  return kind === 'lesson' ? { kind, id: FIRST_LESSON } : { kind };
}

function Details({ slide: { doc, exhibit } }: { slide: Slide }): JSX.Element | null {
  const decks = useDecks();
  const change = (next: SlideContent): void => decks.editSlide({ exhibit: next });
  const ask = (next: Partial<Question>): void =>
    decks.editSlide({ doc: { ...doc, question: { ...doc.question, ...next } } });
  const { problem, k, l } = doc.question;
  const kField = (
    <NumberField name={t`k shown`} value={k} onChange={(next) => ask({ k: next })}>
      {t`k =`}
    </NumberField>
  );
  if (exhibit.kind === 'lesson') {
    return (
      <SelectField
        label={t`Lesson`}
        choices={Object.fromEntries(LESSONS.map(({ id, title }) => [id, translate(title)]))}
        value={exhibit.id}
        onChange={(id) => change({ ...exhibit, id })}
      />
    );
  }
  if (exhibit.kind === 'playback') {
    const { takesK, seeded } = PSEUDOCODE[exhibit.algorithm];
    return (
      <>
        <SelectField
          label={t`Algorithm shown`}
          choices={algorithmTitles()}
          value={exhibit.algorithm}
          onChange={(algorithm) => change({ ...exhibit, algorithm })}
        />
        {takesK && kField}
        {seeded && <SeedField value={exhibit.seed} onChange={(seed) => change({ ...exhibit, seed })} />}
        <Checkbox
          label={t`Ask the class to predict steps`}
          value={exhibit.asks}
          onChange={(asks) => change({ ...exhibit, asks })}
        />
      </>
    );
  }
  if (exhibit.kind === 'attack') {
    const victims = exhibit.victims.map((name) => doc.network.names.indexOf(name)).filter((node) => node >= 0);
    return (
      <>
        <PeopleList
          kind="victim"
          nodes={victims}
          onChange={(nodes) =>
            change({
              ...exhibit,
              victims: namesOf(doc.network, nodes),
              accounts: Math.max(exhibit.accounts, fewestAccounts(nodes.length)),
            })
          }
        />
        <NumberField
          name={t`Accounts`}
          least={fewestAccounts(victims.length)}
          most={MOST_ACCOUNTS}
          value={exhibit.accounts}
          onChange={(accounts) => change({ ...exhibit, accounts })}
        >
          {t`Accounts`}
        </NumberField>
        <SeedField label={t`Random pattern`} value={exhibit.seed} onChange={(seed) => change({ ...exhibit, seed })} />
        <AttackDefenceField value={exhibit.defence} onChange={(defence) => change({ ...exhibit, defence })} />
      </>
    );
  }
  if (exhibit.kind === 'lab')
    return <LabFields value={exhibit} onChange={(next) => change({ ...next, kind: 'lab' })} />;
  if (exhibit.kind === 'defence') {
    return (
      <>
        <NumberField
          name={t`k shown`}
          least={2}
          value={exhibit.k ?? 2}
          onChange={(next) => change({ ...exhibit, k: next })}
        >
          {t`k =`}
        </NumberField>
        <Checkbox
          label={t`The price of privacy`}
          value={exhibit.price ?? false}
          onChange={(price) => change({ ...exhibit, price })}
        />
      </>
    );
  }
  if (exhibit.kind !== 'answers' && exhibit.kind !== 'why') return null;
  return (
    <>
      <SelectField
        label={t`Answer shown`}
        choices={problemLabels()}
        value={problem}
        onChange={(next) => ask({ problem: next })}
      />
      {problem === 'anonymity' && (
        <NumberField name={t`ℓ shown`} value={l} onChange={(next) => ask({ l: next })}>
          {t`ℓ =`}
        </NumberField>
      )}
      {(problem === 'at-least' || problem === 'exactly') && kField}
    </>
  );
}

/** What the slide shows. */
export function ContentFields({ slide }: { slide: Slide }): JSX.Element {
  const decks = useDecks();
  const { exhibit, names, crowds, question, explains = false } = slide;
  const onlyAsks = question && (exhibit.kind === 'network' || comesAfterAnswer(slide));
  const mayExplain = question
    ? isInWords(slide) && exhibit.kind !== 'network'
    : explains || decks.deck.value?.slides.some((other) => other.question);
  const mayShowCrowds = question && kindOf(question).mayShowCrowds;
  return (
    <div class="row fields">
      <SelectField
        label={t`Shows`}
        choices={contentLabels()}
        value={exhibit.kind}
        onChange={(kind) => decks.editSlide({ exhibit: drafted(kind, slide) })}
      />
      <Details slide={slide} />
      {!onlyAsks && hasResults(exhibit) && (
        <SelectField
          label={t`Results`}
          choices={resultLabels()}
          value={crowds}
          onChange={(next) => decks.editSlide({ crowds: next })}
        />
      )}
      {onlyAsks && mayShowCrowds && (
        <SelectField
          label={t`Crowds`}
          choices={crowdLabels()}
          value={crowds === 'shown' ? crowds : 'hidden'}
          onChange={(next) => decks.editSlide({ crowds: next })}
        />
      )}
      {exhibit.kind !== 'lesson' && !(exhibit.kind === 'network' && question?.kind === 'find') && (
        <Checkbox label={t`Names`} value={names} onChange={(next) => decks.editSlide({ names: next })} />
      )}
      {mayExplain && (
        <Checkbox
          label={question ? t`Show it only after the answer` : t`Leave out of sheets and homework`}
          value={explains}
          onChange={(next) => decks.editSlide({ explains: next || undefined })}
        />
      )}
    </div>
  );
}
