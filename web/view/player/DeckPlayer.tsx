import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { playableDeck } from '../../decks/playable';
import type { Reply } from '../../slides/resolved';
import { isEmbedded } from '../../state/links';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { useDecks } from '../decks/use-decks';
import { HeaderAction } from '../shell/Header';
import { Player } from './Player';
import { PlayerHeader } from './PlayerHeader';
import { useCloseCourse } from './use-close-course';

/** A deck to look through and try, with nothing to hand in. */
export function DeckPlayer({
  deck,
  shipped,
  start = 0,
}: {
  deck: Deck;
  shipped?: string | undefined;
  start?: number;
}): JSX.Element {
  const page = usePage();
  const [decks, close] = [useDecks(), useCloseCourse()];
  const playable = useMemo(() => playableDeck(deck, shipped), [deck]);
  const [place, goTo] = useState(Math.max(0, Math.min(playable.count - 1, start)));
  const [replies, setReplies] = useState<Readonly<Record<number, Reply>>>({});
  const [solved, setSolved] = useState<readonly number[]>([]);
  const job = useJob((ask) => playable.resolve(ask, place), [playable, place]);
  function copy(): void {
    decks.create(deck);
    close();
    page.goTo('decks');
  }
  const places = { count: playable.count, place, goTo, isDone: (index: number) => solved.includes(index) };
  const header = isEmbedded ? (
    playable.count > 1 && <PlayerHeader title={deck.title} places={places} />
  ) : (
    <PlayerHeader title={deck.title} places={places} exit={{ label: 'Leave', go: close }}>
      <HeaderAction label="Copy to my decks" onClick={copy} />
      {deck.feedback && <HeaderAction label="Present" onClick={() => page.present(playable, place)} />}
    </PlayerHeader>
  );
  return (
    <Player
      job={job}
      header={header}
      reply={replies[place] ?? {}}
      onReply={(reply) => setReplies({ ...replies, [place]: reply })}
      onJudged={({ mark }) => mark === 'right' && setSolved([...solved, place])}
      feedback={deck.feedback}
      onward={place + 1 < playable.count ? { label: 'Next', go: () => goTo(place + 1) } : undefined}
    />
  );
}
