import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { giveAways } from '../../decks/give-aways';
import { packDeck } from '../../decks/packing';
import { slideLink } from '../../decks/playable';
import { resolveFor } from '../../decks/student-slides';
import { studentsCopy } from '../../decks/students-copy';
import type { EngineClient } from '../../engine/client';
import { messageOf } from '../../model/errors';
import { saveDeckFile } from '../../state/decks';
import { Checkbox } from '../controls/Checkbox';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { TaskStatus } from '../controls/TaskStatus';
import { LinkBox } from '../dialogs/LinkBox';
import { useDecks } from './use-decks';

/** What a student would run into, and the keys that are in doubt or given away. */
async function faultsOf(ask: EngineClient, deck: Deck): Promise<string[]> {
  const faults = giveAways(deck);
  for (const index of deck.slides.keys()) {
    const fault = await resolveFor(ask, deck, index, { name: 'A student', homework: '' }, false).then(
      ({ question }) => question?.key.doubt,
      messageOf,
    );
    if (fault) faults.push(t`Slide ${{ number: index + 1 }}: ${fault}`);
  }
  return faults;
}

function SetHomework({ deck }: { deck: Deck }): JSX.Element {
  const decks = useDecks();
  const faults = useJob((ask) => faultsOf(ask, deck), [deck.slides, deck.variants]);
  const job = useJob((ask) => studentsCopy(ask, deck), [deck], 'files');
  const copy = job.value;
  return (
    <>
      <div class="stack tighter">
        <Checkbox label={t`Feedback at once`} value={deck.feedback} onChange={(feedback) => decks.edit({ feedback })} />
        <Checkbox
          label={t`Each student gets their own networks`}
          value={deck.variants}
          onChange={(variants) => decks.edit({ variants })}
        />
      </div>
      <p class="muted small">
        <Sentence
          words={msg`<b>Without a server this is practice, not a secure exam.</b> A student can work out an answer elsewhere, or hand in under any name.`}
        />{' '}
        {deck.feedback ? t`With feedback, this link holds the keys.` : t`With feedback off, this link holds no key.`}{' '}
        {t`Students send you a code, which you paste under Mark. Keep this deck, and leave its questions as they are until then.`}
      </p>
      {faults.value?.map((fault) => (
        <p key={fault} class="callout error small" role="alert">
          {fault}
        </p>
      ))}
      <TaskStatus task={job.task} label={t`Making the students’ copy…`} />
      {copy && (
        <LinkBox
          make={async (ask) => ({ homework: await packDeck(ask, copy) })}
          question={[copy]}
          saveFile={() => saveDeckFile(copy)}
        />
      )}
    </>
  );
}

function Share({ deck }: { deck: Deck }): JSX.Element {
  const place = useDecks().place.value;
  const [scope, setScope] = useState<'deck' | 'slide'>('deck');
  const [embedded, setEmbedded] = useState(false);
  const whole = scope === 'deck';
  return (
    <>
      <Segmented
        label={t`What to share`}
        choices={{ deck: t`The whole deck`, slide: t`This slide` }}
        value={scope}
        onChange={setScope}
      />
      <Checkbox label={t`Embed it in a course page`} value={embedded} onChange={setEmbedded} />
      <p class="muted small">
        {whole
          ? t`Whoever opens this can try, present and copy the deck, with its keys. For work that comes back, use Homework.`
          : t`Whoever opens this can try the slide.`}
      </p>
      <LinkBox
        make={async (ask) =>
          whole ? { deck: await packDeck(ask, { ...deck, feedback: true }) } : slideLink(ask, deck, place)
        }
        question={[deck, scope]}
        embedded={embedded}
        saveFile={whole && !embedded ? () => saveDeckFile(deck) : undefined}
      />
    </>
  );
}

export function DeckShareDialog({ deck, homework }: { deck: Deck; homework: boolean }): JSX.Element {
  return (
    <Dialog title={homework ? t`Set as homework` : t`Share this deck`}>
      {homework ? <SetHomework deck={deck} /> : <Share deck={deck} />}
    </Dialog>
  );
}
