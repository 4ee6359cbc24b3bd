import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { questionSlides } from '../../decks/marking';
import { resolveFor } from '../../decks/student-slides';
import { counted } from '../../i18n/legacy';
import { DECK_LIMITS } from '../../model/limits';
import { isBlank } from '../../slides/replies';
import { download, fileStem } from '../../state/files';
import { StudentWork } from '../../state/student-work';
import { usePage } from '../context';
import { CopyField } from '../controls/CopyField';
import { useJob } from '../controls/hooks';
import { HeaderAction } from '../shell/Header';
import { TextScreen } from '../shell/TextScreen';
import { Player } from './Player';
import { type Places, PlayerHeader } from './PlayerHeader';

interface Props {
  readonly deck: Deck;
  readonly student: StudentWork;
}

function isAnswered(deck: Deck, { work }: StudentWork, index: number): boolean {
  return !isBlank(
    work.value?.replies[questionSlides(deck).indexOf(index)],
    deck.slides[index]?.question?.kind === 'guarantee',
  );
}

function NameForm({ deck, student }: Props): JSX.Element {
  const [name, setName] = useState('');
  function submit(event: Event): void {
    event.preventDefault();
    student.begin(name);
  }
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        This has {counted(questionSlides(deck).length, 'question')}, on {counted(deck.slides.length, 'slide')}.{' '}
        {deck.feedback ? 'You can check each answer at once.' : 'Your teacher marks them afterwards.'} At the end you
        get a code to send in.
      </p>
      <label class="field">
        Your name, as your teacher knows it
        <input
          required
          pattern=".*\S.*"
          maxlength={DECK_LIMITS.studentName}
          autocomplete="name"
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <button type="submit" class="primary">
        Begin
      </button>
      <p class="muted small">
        Your answers stay in this browser, and survive a reload. Nothing is sent until you send the code yourself.
      </p>
    </form>
  );
}

function HandIn({ deck, student }: Props): JSX.Element {
  const work = student.work.value;
  const code = useMemo(() => student.code(), [work?.replies, work?.name]);
  const missing = questionSlides(deck).filter((index) => !isAnswered(deck, student, index));
  return (
    <>
      <h2>Hand in, as {work?.name}</h2>
      {missing.length > 0 ? (
        <p class="callout row">
          Not answered yet:
          {missing.map((index) => (
            <button key={index} type="button" class="link" onClick={() => student.goTo(index)}>
              part {index + 1}
            </button>
          ))}
        </p>
      ) : (
        <p class="callout">Every question has an answer. This page does not say which are right.</p>
      )}
      <p>
        <b>Nothing has been sent yet.</b> Send your teacher this whole code, or the file, by mail or through your course
        site. If you change an answer, send the new code.
      </p>
      <CopyField label="Code" what="code" text={code} />
      <div class="row">
        <button
          type="button"
          onClick={() => download(`${fileStem(work?.name ?? '')}-${fileStem(deck.title)}.txt`, `${code}\n`)}
        >
          Save as a file
        </button>
        <button type="button" class="quiet" onClick={() => student.goTo(deck.slides.length - 1)}>
          Back
        </button>
      </div>
    </>
  );
}

/** The students' copy of a deck: a name, the slides, and the code to hand in. */
export function Homework({ deck, homework }: { deck: Deck; homework: string }): JSX.Element {
  const { stores, notices } = usePage();
  const student = useMemo(() => new StudentWork(homework, stores, notices), [homework]);
  const work = student.work.value;
  const [name, count] = [work?.name, deck.slides.length];
  const place = Math.min(count, work?.place ?? 0);
  const job = useJob(
    name !== undefined && place < count ? (ask) => resolveFor(ask, deck, place, { name, homework }) : null,
    [deck, place, name],
  );
  if (!work) {
    return (
      <TextScreen header={<PlayerHeader title={deck.title} />}>
        <NameForm deck={deck} student={student} />
      </TextScreen>
    );
  }
  const numbers = questionSlides(deck);
  const places: Places = {
    count: count + 1,
    place,
    goTo: (index: number) => student.goTo(index),
    isDone: (index: number) => isAnswered(deck, student, index),
    doneLook: 'answered',
    label: (index: number) =>
      index === count ? 'Hand in' : `${index + 1} of ${count}${isAnswered(deck, student, index) ? ', answered' : ''}`,
  };
  const header = (
    <PlayerHeader title={deck.title} places={places}>
      <HeaderAction label={`Not ${work.name}?`} onClick={() => student.leave()} />
    </PlayerHeader>
  );
  if (place === count) {
    return (
      <TextScreen header={header}>
        <HandIn deck={deck} student={student} />
      </TextScreen>
    );
  }
  const number = numbers.indexOf(place);
  return (
    <Player
      job={job}
      header={header}
      reply={work.replies[number] ?? {}}
      onReply={(reply) => student.reply(number, reply)}
      feedback={deck.feedback}
      onward={{ label: place + 1 < count ? 'Next' : 'Hand in', go: () => student.goTo(place + 1) }}
    />
  );
}
