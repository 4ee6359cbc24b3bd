import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { exerciseDeck } from '../../decks/exercise';
import { writeDeck } from '../../decks/format';
import { openDeckText, unpackDeck } from '../../decks/packing';
import { shippedDeck } from '../../decks/shipped';
import type { JobClient } from '../../jobs/bridge';
import { InputError } from '../../model/errors';
import { showAddress } from '../../state/links';
import type { Course } from '../../state/page';
import { Shelf } from '../../storage/shelf';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { TaskStatus } from '../controls/TaskStatus';
import { useDecks } from '../decks/use-decks';
import { LessonPlayer } from '../learn/LessonPlayer';
import { TextScreen } from '../shell/TextScreen';
import { DeckPlayer } from './DeckPlayer';
import { Homework } from './Homework';
import { PlayerHeader } from './PlayerHeader';
import { useCloseCourse } from './use-close-course';

type DeckCourse = Exclude<Course, { lesson: string }>;

async function deckOf(ask: JobClient, course: DeckCourse, kept: Shelf): Promise<Deck> {
  if ('exercise' in course) return exerciseDeck(course.doc, course.exercise);
  if ('file' in course) return openDeckText(ask, course.file);
  const { link } = course;
  if (link.shipped !== undefined) return shippedDeck(ask, link.shipped);
  if (link.kept === undefined) return unpackDeck(ask, link.homework ?? link.deck ?? '');
  const text = kept.read(link.kept);
  if (text === undefined)
    throw new InputError(
      'This address works only in the browser that opened the homework’s file. Open the file here, with Open.',
    );
  return openDeckText(ask, text);
}

function OpenedDeck({ course }: { course: DeckCourse }): JSX.Element {
  const page = usePage();
  const [decks, close] = [useDecks(), useCloseCourse()];
  const kept = new Shelf(page.stores, 'antidim.homework.');
  const job = useJob((ask) => deckOf(ask, course, kept), [course], 'files');
  const [deck, fault] = [job.value, job.task.error.value];
  const isOwnFile = 'file' in course && !deck?.homework;
  useLayoutEffect(() => {
    if (!deck || !('file' in course)) return;
    if (!deck.homework) {
      decks.create(deck);
      close();
      page.goTo('decks');
      return;
    }
    // A file leaves no link for a reload to follow, so the deck is kept, and the address names it.
    kept.store(deck.homework, writeDeck(deck), () =>
      page.notices.complain('The browser’s storage is full or blocked. After a reload, open the file again.'),
    );
    showAddress({ kept: deck.homework });
  }, [deck]);
  if (deck?.homework) return <Homework deck={deck} homework={deck.homework} />;
  const link = 'link' in course ? course.link : {};
  if (deck && !isOwnFile)
    return <DeckPlayer deck={deck} shipped={link.shipped} start={Math.floor(Number(link.slide)) - 1 || 0} />;
  return (
    <TextScreen header={<PlayerHeader title="Antidim" exit={{ label: 'Leave', go: close }} />}>
      <TaskStatus task={job.task} label="Opening the deck…" />
      {fault && (
        <p class="callout error" role="alert">
          {fault}
        </p>
      )}
    </TextScreen>
  );
}

export function OpenedCourse({ course }: { course: Course }): JSX.Element {
  return 'lesson' in course ? <LessonPlayer key={course.lesson} id={course.lesson} /> : <OpenedDeck course={course} />;
}
