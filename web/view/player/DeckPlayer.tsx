import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import * as v from 'valibot';
import type { Deck } from '../../decks/deck';
import { playableDeck } from '../../decks/playable';
import { ReplySchema } from '../../slides/replies';
import type { Reply } from '../../slides/resolved';
import type { ScreenNamed } from '../../state/route';
import { contentId } from '../../storage/repository';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { useDecks } from '../decks/use-decks';
import { HeaderAction } from '../shell/Header';
import { Player } from './Player';
import { PlayerHeader } from './PlayerHeader';
import { Projector } from './Projector';

const NO_REPLY: Reply = {};

/** A deck to look through and try, with nothing to hand in. */
export function DeckPlayer({ deck, screen }: { deck: Deck; screen: ScreenNamed<'play'> }): JSX.Element {
  const [{ router, tabState }, decks] = [usePage(), useDecks()];
  const playable = useMemo(() => playableDeck(deck, screen.from === 'shipped' ? screen.id : undefined), [deck]);
  const id = useMemo(() => contentId(screen.id), [screen.id]);
  const place = Math.max(0, Math.min(playable.count - 1, screen.place ?? 0));
  const replies = tabState.signal<Record<string, Reply>>(`replies.${id}`, v.record(v.string(), ReplySchema), {});
  const solved = tabState.signal<number[]>(`solved.${id}`, v.array(v.number()), []);
  // A deck without feedback must not show its keys on the projector or in the editor either.
  const isPresented = deck.feedback && router.presentation.value !== undefined;
  const job = useJob(isPresented ? null : (ask) => playable.resolve(ask, place), [playable, place]);
  if (isPresented) return <Projector playable={playable} />;
  function copy(): void {
    decks.create(deck);
    router.go(decks.editor);
  }
  const goTo = (next: number): void => router.goToPlace(next);
  const places = { count: playable.count, place, goTo, isDone: (index: number) => solved.value.includes(index) };
  const header = router.route.value.embedded ? (
    playable.count > 1 && <PlayerHeader title={deck.title} places={places} />
  ) : (
    <PlayerHeader title={deck.title} places={places} exit={{ label: t`Leave`, go: () => router.goToTab('explore') }}>
      {deck.feedback && <HeaderAction label={t`Copy to my decks`} onClick={copy} />}
      {deck.feedback && <HeaderAction label={t`Present`} onClick={() => router.present({ slide: place })} />}
    </PlayerHeader>
  );
  return (
    <Player
      id={[id, String(place)]}
      job={job}
      header={header}
      reply={replies.value[place] ?? NO_REPLY}
      onReply={(reply) => (replies.value = { ...replies.peek(), [place]: reply })}
      onJudged={({ mark }) => {
        if (mark === 'right') solved.value = [...solved.peek(), place];
      }}
      feedback={deck.feedback}
      onward={place + 1 < playable.count ? { label: t`Next`, go: () => goTo(place + 1) } : undefined}
    />
  );
}
