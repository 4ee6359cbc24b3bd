import { msg, plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { questionSlides } from '../../decks/marking';
import { resolveFor } from '../../decks/student-slides';
import { DECK_LIMITS } from '../../model/limits';
import { isAnswered } from '../../slides/replies';
import type { Reply } from '../../slides/resolved';
import { download, fileStem } from '../../state/files';
import type { ScreenNamed } from '../../state/route';
import { StudentWork } from '../../state/student-work';
import { usePage } from '../context';
import { CopyField } from '../controls/CopyField';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { HeaderAction } from '../shell/Header';
import { TextScreen } from '../shell/TextScreen';
import { Player } from './Player';
import { type Places, PlayerHeader } from './PlayerHeader';

const NO_REPLY: Reply = {};

interface Props {
  readonly deck: Deck;
  readonly work: StudentWork;
}

function hasReply(deck: Deck, { replies }: StudentWork, index: number): boolean {
  const question = deck.slides[index]?.question;
  return question !== undefined && isAnswered(question, replies.value[questionSlides(deck).indexOf(index)]);
}

function NameForm({ deck, work }: Props): JSX.Element {
  const [name, setName] = useState('');
  const questions = questionSlides(deck).length;
  function submit(event: Event): void {
    event.preventDefault();
    work.begin(name);
  }
  return (
    <form class="stack" onSubmit={submit}>
      <p>
        {t`This homework has ${plural(questions, { one: '# question', other: '# questions' })}.`}{' '}
        {deck.feedback ? t`You can check each answer at once.` : t`Your teacher marks your answers afterwards.`}{' '}
        {t`At the end you get a code to send to your teacher.`}
      </p>
      <label class="field">
        {t`Your name, as your teacher knows it`}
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
        {t`Begin`}
      </button>
      <p class="muted small">{t`Your answers are saved in this browser. Nothing is sent until you send the code yourself.`}</p>
    </form>
  );
}

function HandIn({ deck, work, name }: Props & { name: string }): JSX.Element {
  const { router } = usePage();
  const code = useMemo(() => work.code(), [work.replies.value, name]);
  const missing = questionSlides(deck).filter((index) => !hasReply(deck, work, index));
  return (
    <>
      <h2>{t`Hand in, as ${name}`}</h2>
      {missing.length > 0 ? (
        <p class="callout row">
          {t`Not answered yet:`}
          {missing.map((index) => (
            <button key={index} type="button" class="link" onClick={() => router.goToPlace(index)}>
              {t`Part ${{ number: index + 1 }}`}
            </button>
          ))}
        </p>
      ) : (
        <p class="callout">{t`Every question has an answer. This page does not say which are right.`}</p>
      )}
      <p>
        <Sentence
          words={msg`<b>Nothing has been sent yet.</b> Send your teacher this whole code, or the file, by mail or through your course site. If you change an answer, send the new code.`}
        />
      </p>
      <CopyField label={t`Code`} action={t`Copy code`} text={code} />
      <div class="row">
        <button
          type="button"
          data-once
          onClick={() => download(`${fileStem(name)}-${fileStem(deck.title)}.txt`, `${code}\n`)}
        >
          {t`Save as a file`}
        </button>
        <button type="button" class="quiet" onClick={() => router.goToPlace(deck.slides.length - 1)}>
          {t`Back`}
        </button>
      </div>
    </>
  );
}

/** The students' copy of a deck: a name, the slides, and the code to hand in. */
export function Homework({
  deck,
  homework,
  screen,
}: {
  deck: Deck;
  homework: string;
  screen: ScreenNamed<'play'>;
}): JSX.Element {
  const page = usePage();
  const numbers = questionSlides(deck);
  const work = useMemo(() => new StudentWork(homework, numbers.length, page), [homework]);
  const student = work.student.value;
  const [name, count] = [student?.name, deck.slides.length];
  const place = Math.min(count, screen.place ?? work.lastPlace());
  const goTo = (next: number | undefined): void => page.router.goToPlace(next);
  useLayoutEffect(() => {
    goTo(student && place);
    if (student) work.setPlace(place);
  }, [student?.id, place, screen.place]);
  const job = useJob(
    name !== undefined && place < count ? (ask) => resolveFor(ask, deck, place, { name, homework }) : null,
    [deck, place, name],
  );
  if (!student) {
    return (
      <TextScreen header={<PlayerHeader title={deck.title} />}>
        <NameForm deck={deck} work={work} />
      </TextScreen>
    );
  }
  function label(index: number): string {
    const number = index + 1;
    if (index === count) return t`Hand in`;
    return hasReply(deck, work, index) ? t`${number} of ${count}, answered` : t`${number} of ${count}`;
  }
  const places: Places = {
    count: count + 1,
    place,
    goTo,
    isDone: (index) => hasReply(deck, work, index),
    doneLook: 'answered',
    label,
  };
  const header = (
    <PlayerHeader title={deck.title} places={places}>
      <HeaderAction label={t`Not ${{ name: student.name }}?`} onClick={() => work.leave()} />
    </PlayerHeader>
  );
  if (place === count) {
    return (
      <TextScreen header={header}>
        <HandIn deck={deck} work={work} name={student.name} />
      </TextScreen>
    );
  }
  const number = numbers.indexOf(place);
  return (
    <Player
      id={[homework, `${student.id} ${place}`]}
      job={job}
      header={header}
      reply={work.replies.value[number] ?? NO_REPLY}
      onReply={(reply) => work.reply(number, reply)}
      feedback={deck.feedback}
      onward={{ label: place + 1 < count ? t`Next` : t`Hand in`, go: () => goTo(place + 1) }}
    />
  );
}
