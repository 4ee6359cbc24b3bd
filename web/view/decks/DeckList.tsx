import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import { type Deck, newDeck } from '../../decks/deck';
import { SHIPPED, shippedDeck } from '../../decks/shipped';
import { STUDY_GROUP } from '../../examples/study-group';
import { formatTime } from '../../i18n/numbers';
import { translate } from '../../i18n/translate';
import { parseOrUndefined } from '../../model/schema';
import { newSlide } from '../../slides/slide';
import type { Entry } from '../../storage/repository';
import { usePage } from '../context';
import { RemoveButton } from '../controls/RemoveButton';
import { Sentence } from '../controls/Sentence';
import { AssignmentList } from '../grading/AssignmentList';
import { Header } from '../shell/Header';
import { usePasteAndDrop } from '../shell/paste-and-drop';
import { TextScreen } from '../shell/TextScreen';
import { useDecks } from './use-decks';

/** Enough to list a deck, without checking its networks. */
const SummarySchema = v.object({ title: v.string(), slides: v.array(v.unknown()) });

const slideCount = (count: number): string => t`${plural(count, { one: '# slide', other: '# slides' })}`;

function Row({ entry: { id, text, savedAt } }: { entry: Entry }): JSX.Element {
  const [{ router, notices }, decks] = [usePage(), useDecks()];
  const summary = useMemo(() => parseOrUndefined(SummarySchema, text), [text]);
  const title = summary?.title ?? t`Unreadable deck`;
  const question = (): string =>
    decks.assignments.ofDeck(id).length > 0
      ? t`Remove this deck, with all its slides? The homework that you set from it stays, with its grades.`
      : t`Remove this deck, with all its slides?`;
  return (
    <li>
      <button type="button" class="quiet entry" onClick={() => router.go({ name: 'edit', id })}>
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
  const { router, own, workers } = page;
  const entries = decks.saved.entries.value;
  function edit(deck: Deck): void {
    decks.create(deck);
    router.go(decks.editor);
  }
  function create(): void {
    const doc = own.editor.doc.peek();
    edit(newDeck(t`My deck`, [newSlide(doc.positions && doc.positions.length > 1 ? doc : STUDY_GROUP)]));
  }
  const copy = (id: string): Promise<boolean> =>
    own.load(async (options) => edit(await shippedDeck(workers.files.client(options), id)));
  return (
    <TextScreen header={<Header />}>
      <p>
        <Sentence
          words={msg`<b>A deck is your own series of slides and questions.</b> You can present it with a clicker, set it as homework and mark the answers, or print it. On any other screen, “Add to deck” makes a slide of what you see.`}
        />
      </p>
      <section class="stack tight">
        <div class="row spread">
          <h2>{t`Your decks`}</h2>
          <button type="button" class="primary" onClick={create}>
            {t`New deck`}
          </button>
        </div>
        {entries.length === 0 && (
          <p class="muted">{t`You have no decks yet. Decks are saved in this browser. To use a deck’s file, press Open.`}</p>
        )}
        <ul class="entries">
          {entries.map((entry) => (
            <Row key={entry.id} entry={entry} />
          ))}
        </ul>
      </section>
      <AssignmentList />
      <section class="stack tight">
        <h2>{t`Ready to use`}</h2>
        {Object.entries(SHIPPED).map(([id, { title, slideCount: count }]) => (
          <div key={id} class="row shipped">
            <p>
              <b>{translate(title)}</b> <span class="muted small">{slideCount(count)}</span>
            </p>
            <button type="button" aria-label={t`Present ${title}`} onClick={() => router.present({ of: id })}>
              {t`Present`}
            </button>
            <button type="button" aria-label={t`Copy and change ${title}`} data-once onClick={() => copy(id)}>
              {t`Copy and change`}
            </button>
          </div>
        ))}
      </section>
    </TextScreen>
  );
}
