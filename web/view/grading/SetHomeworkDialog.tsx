import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Homework, newHomework } from '../../decks/assignment';
import type { Deck } from '../../decks/deck';
import { resolveFor } from '../../decks/student-slides';
import type { EngineClient } from '../../engine/client';
import { formatTime } from '../../i18n/numbers';
import { messageOf } from '../../model/errors';
import { rightOptionWarnings } from '../../slides/questions/choice';
import { NEWEST_VARIANTS } from '../../slides/variants';
import { wordingWarnings } from '../../slides/wording';
import { usePage } from '../context';
import { Checkbox } from '../controls/Checkbox';
import { Select } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { GiveAways } from '../decks/GiveAways';
import { useDecks } from '../decks/use-decks';
import { DueField, ScaleField } from './TermFields';

/** `errors` would stop a student or the marking. `warnings` are for the teacher to judge. */
async function problemsOf(ask: EngineClient, deck: Deck): Promise<{ errors: string[]; warnings: string[] }> {
  const [errors, warnings] = [rightOptionWarnings(deck.slides), deck.variants ? wordingWarnings(deck.slides) : []];
  for (const index of deck.slides.keys()) {
    const onSlide = (fault: string): string => t`Slide ${{ number: index + 1 }}: ${fault}`;
    try {
      const doubt = (
        await resolveFor(ask, deck, index, { name: '', homework: '', variantsVersion: NEWEST_VARIANTS }, false)
      ).question?.key.doubt;
      if (doubt) warnings.push(onSlide(doubt));
    } catch (error) {
      errors.push(onSlide(messageOf(error)));
    }
  }
  return { errors, warnings };
}

export function SetHomeworkDialog({ deck, deckId }: { deck: Deck; deckId: string }): JSX.Element {
  const [{ router }, decks] = [usePage(), useDecks()];
  const [identifier, setIdentifier] = useState<NonNullable<Homework['identifier']> | 'none'>('none');
  const [due, setDue] = useState<number>();
  const [scale, setScale] = useState<number>();
  const job = useJob((ask) => problemsOf(ask, deck), [deck.slides, deck.variants, deck.feedback]);
  const [earlier] = decks.assignments.ofDeck(deckId);
  function set(): void {
    const book = decks.assignments.create(
      newHomework(deck, { due, identifier: identifier === 'none' ? undefined : identifier }),
      deckId,
    );
    if (scale !== undefined) book.correct('scale', scale);
    router.go({ name: 'mark', id: book.id });
    router.openDialog('homework-link');
  }
  return (
    <Dialog title={t`Set as homework`}>
      <p class="muted small">{t`This makes an assignment, which is a copy of the deck as it is now. You can then change or remove the deck, and the assignment stays as it is.`}</p>
      {earlier && (
        <p class="callout small">
          {t`You already set this deck on ${{ date: formatTime(earlier.setAt) }}. Setting it again makes a new assignment, with a new link.`}{' '}
          <button type="button" class="link" onClick={() => router.go({ name: 'mark', id: earlier.id })}>
            {t`Open that assignment`}
          </button>
        </p>
      )}
      <div class="stack tighter">
        <Checkbox label={t`Feedback at once`} value={deck.feedback} onChange={(feedback) => decks.edit({ feedback })} />
        <Checkbox
          label={t`Each student gets their own networks`}
          value={deck.variants}
          onChange={(variants) => decks.edit({ variants })}
        />
        <DueField value={due} onChange={setDue} />
        <ScaleField value={scale} onChange={setScale} />
        <div class="row">
          <span aria-hidden="true">{t`Students give`}</span>
          <Select
            label={t`Students give`}
            choices={{
              none: t`their name`,
              email: t`their name and e-mail address`,
              number: t`their name and student number`,
            }}
            value={identifier}
            onChange={setIdentifier}
          />
        </div>
      </div>
      <p class="muted small">
        <Sentence
          words={msg`<b>Without a server this is not a secure exam.</b> A student can work out an answer elsewhere, or hand in under any name.`}
        />{' '}
        {deck.feedback &&
          t`With feedback at once, students can try until they are right, and their link contains the answer keys.`}
      </p>
      <JobStatus job={job} label={t`Checking the slides…`} />
      {job.value?.errors.map((error) => (
        <p key={error} class="callout error small" role="alert">
          {error}
        </p>
      ))}
      <GiveAways deck={deck} />
      {job.value?.warnings.map((warning) => (
        <p key={warning} class="callout small" role="alert">
          {warning}
        </p>
      ))}
      {job.value?.errors.length === 0 && (
        <div class="row">
          <button type="button" class="primary" data-once onClick={set}>
            {t`Set the homework`}
          </button>
        </div>
      )}
    </Dialog>
  );
}
