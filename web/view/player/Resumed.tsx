import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { playableLesson } from '../../course/lesson';
import { LESSONS } from '../../course/syllabus';
import { readDeck } from '../../decks/format';
import { playableDeck } from '../../decks/playable';
import { shippedDeck } from '../../decks/shipped';
import type { EngineClient } from '../../engine/client';
import type { Playable, Source } from '../../slides/playable';
import { type Bookmark, dropBookmark } from '../../state/bookmark';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { useDecks } from '../decks/use-decks';
import { Preparing } from './Projector';

async function playableFrom(ask: EngineClient, source: Source | undefined): Promise<Playable | null> {
  if (!source) return null;
  if ('shipped' in source) return playableDeck(await shippedDeck(ask, source.shipped), source.shipped);
  if ('deck' in source) return playableDeck(readDeck(source.deck));
  const lesson = LESSONS.find(({ id }) => id === source.lesson);
  return lesson ? playableLesson(lesson, source.seed) : null;
}

/** Puts a presentation back after a reload. The user's own network, which may hold real names, never shows meanwhile. */
export function Resumed({ bookmark: { title, source, tab, hash, index, press } }: { bookmark: Bookmark }): JSX.Element {
  const [page, decks] = [usePage(), useDecks()];
  const job = useJob((ask) => playableFrom(ask, source), [], 'files');
  const playable = job.task.error.value ? null : job.value;
  useLayoutEffect(() => {
    if (playable === undefined) return;
    const isFromEditor = tab === 'decks' && !hash && source && 'deck' in source;
    const onEnd = isFromEditor ? (last: number) => decks.select(last) : undefined;
    if (!playable) dropBookmark(page.stores);
    batch(() => {
      page.presented.value = playable && { playable, start: index, startPress: press, onEnd };
      page.tab.value = playable ? tab : 'decks';
      page.interrupted.value = null;
    });
  }, [playable]);
  return (
    <main class="projector">
      <Preparing title={title} />
    </main>
  );
}
