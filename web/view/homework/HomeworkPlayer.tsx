import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Homework, studentOf } from '../../decks/assignment';
import { questionSlides, varies } from '../../decks/marking';
import { resolveFor } from '../../decks/student-slides';
import { isAnswered } from '../../slides/replies';
import type { Reply } from '../../slides/resolved';
import type { ScreenNamed } from '../../state/route';
import { StudentWork } from '../../state/student-work';
import { usePage } from '../context';
import { useJob } from '../controls/hooks';
import { Player } from '../player/Player';
import { type Places, PlayerHeader } from '../player/PlayerHeader';
import { HeaderAction } from '../shell/Header';
import { TextScreen } from '../shell/TextScreen';
import { HandInPage } from './HandInPage';
import { NameForm } from './NameForm';

const NO_REPLY: Reply = {};

/** Homework as a student does it: a name, the slides, and the code to hand in. */
export function HomeworkPlayer({ homework, screen }: { homework: Homework; screen: ScreenNamed<'play'> }): JSX.Element {
  const page = usePage();
  const { deck } = homework;
  const work = useMemo(() => new StudentWork(homework, page), [homework]);
  const student = work.student.value;
  const [name, count] = [student?.name, deck.slides.length];
  const place = Math.min(count, screen.place ?? work.lastPlace());
  const goTo = (next: number | undefined): void => page.router.goToPlace(next);
  useLayoutEffect(() => {
    goTo(student && place);
    if (student) work.setPlace(place);
  }, [student?.id, place, screen.place]);
  const job = useJob(
    name !== undefined && place < count ? (ask) => resolveFor(ask, deck, place, studentOf(homework, name)) : null,
    [homework, place, name],
  );
  if (!student) {
    return (
      <TextScreen header={<PlayerHeader title={deck.title} />}>
        <NameForm homework={homework} work={work} />
      </TextScreen>
    );
  }
  const indexes = questionSlides(deck);
  const replyAt = (index: number): Reply => work.replies.value[indexes.indexOf(index)] ?? NO_REPLY;
  function isDone(index: number): boolean {
    const question = deck.slides[index]?.question;
    return (
      question !== undefined &&
      isAnswered(question, replyAt(index), varies(deck, index) ? undefined : deck.slides[index]?.doc.network)
    );
  }
  function label(index: number): string {
    const number = index + 1;
    if (index === count) return t`Hand in`;
    return isDone(index) ? t`${number} of ${count}, answered` : t`${number} of ${count}`;
  }
  const places: Places = { count: count + 1, place, goTo, isDone, doneLook: 'answered', label };
  const header = (
    <PlayerHeader title={deck.title} places={places}>
      <HeaderAction label={t`Not ${{ name: student.name }}?`} onClick={() => work.leave()} />
    </PlayerHeader>
  );
  if (place === count) {
    return (
      <TextScreen header={header}>
        <HandInPage homework={homework} work={work} missing={indexes.filter((index) => !isDone(index))} />
      </TextScreen>
    );
  }
  return (
    <Player
      id={[homework.id, `${student.id} ${place}`]}
      job={job}
      header={header}
      reply={replyAt(place)}
      onReply={(reply) => work.reply(indexes.indexOf(place), reply)}
      feedback={deck.feedback}
      onward={{ label: place + 1 < count ? t`Next` : t`Hand in`, go: () => goTo(place + 1) }}
    />
  );
}
