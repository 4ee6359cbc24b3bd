import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { type Deck, newDeck } from '../../decks/deck';
import { readDeck } from '../../decks/format';
import { formatTime } from '../../i18n/numbers';
import { unlessRefused } from '../../model/errors';
import { parseOrUndefined } from '../../model/schema';
import type { Entry } from '../../storage/repository';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';
import { Sentence } from '../controls/Sentence';
import { AssignmentList } from '../grading/AssignmentList';
import { Header } from '../shell/Header';
import { usePasteAndDrop } from '../shell/paste-and-drop';
import { TextScreen } from '../shell/TextScreen';
import { ShippedUnit, slideCount } from './ShippedUnit';
import { SlideThumbnail } from './SlideThumbnail';
import { titleSlide } from './slide-types';
import { useDecks } from './use-decks';

/** Enough to list a deck, without checking its networks. */
const SummarySchema = v.object({ title: v.string(), slides: v.array(v.unknown()) });

function Row({ entry: { id, text, savedAt } }: { entry: Entry }): JSX.Element {
  const [{ router, notices }, decks] = [usePage(), useDecks()];
  const summary = useMemo(() => parseOrUndefined(SummarySchema, text), [text]);
  const cover = useMemo(() => unlessRefused(() => readDeck(text))?.slides[0], [text]);
  const title = summary?.title ?? t`Unreadable deck`;
  const question = (): string =>
    decks.assignments.ofDeck(id).length > 0
      ? t`Remove this deck, with all its slides? The homework that you set from it stays, with its grades.`
      : t`Remove this deck, with all its slides?`;
  return (
    <li>
      <button type="button" class="quiet entry deck-entry" onClick={() => router.go({ name: 'edit', id })}>
        {cover ? <SlideThumbnail slide={cover} /> : <span class="slide-thumbnail" />}
        <b>{title}</b>
        <span class="muted small">
          {[summary && slideCount(summary.slides.length), savedAt > 0 && formatTime(savedAt)]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </button>
      <RemoveButton
        compact
        label={t`Remove ${title}`}
        question={question}
        onRemove={() => notices.reportRemoval(t`“${title}” was removed.`, decks.remove(id))}
      />
    </li>
  );
}

export function DeckList(): JSX.Element {
  const page = usePage();
  const decks = useDecks();
  usePasteAndDrop(page);
  const { router } = page;
  const entries = decks.saved.entries.value;
  function edit(deck: Deck): void {
    decks.create(deck);
    router.go(decks.editor);
  }
  return (
    <TextScreen header={<Header />}>
      <p>
        <Sentence
          words={msg`<b>A deck is your own series of slides and questions.</b> You can present it with a clicker, set it as homework and mark the answers, or print it.`}
        />
      </p>
      <section class="stack tight">
        <div class="row spread">
          <h2>{t`Your decks`}</h2>
          <button type="button" class="primary" data-once onClick={() => edit(newDeck(t`My deck`, [titleSlide()]))}>
            {t`New deck`}
          </button>
        </div>
        {entries.length === 0 && (
          <p class="muted">{t`You have no decks yet. Press “New deck” to write your own lecture, or start with Part 1 below. Decks are saved in this browser. To use a deck’s file, press Open.`}</p>
        )}
        <ul class="entries">
          {entries.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </ul>
      </section>
      <AssignmentList />
      <ShippedUnit onCopy={edit} />
    </TextScreen>
  );
}
