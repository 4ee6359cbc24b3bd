import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { closingPart, type Lesson, partsOf } from '../../course/lesson';
import { LESSONS, nextAfter, QUIZZES, SUMMARY } from '../../course/syllabus';
import { translate } from '../../i18n/translate';
import type { ScreenNamed } from '../../state/route';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { LinkBox } from '../dialogs/LinkBox';
import { Player } from '../player/Player';
import { PlayerHeader } from '../player/PlayerHeader';
import type { Onward } from '../player/SlideView';
import { HeaderAction } from '../shell/Header';
import { usePart } from './use-part';

/** What follows a lesson: the next one, the summary or a quiz. */
function following(lesson: Lesson): { label: string; id: string } {
  const id = nextAfter(lesson.id);
  if (id === SUMMARY) return { label: t`Go to the summary`, id };
  return { label: id in QUIZZES ? t`Go to the quiz` : t`Next lesson`, id };
}

interface Props {
  readonly lesson: Lesson;
  readonly screen: ScreenNamed<'lesson'>;
  readonly seed: string;
  readonly exit: Onward;
}

export function LessonView({ lesson, screen, seed, exit }: Props): JSX.Element {
  const { progress, router } = usePage();
  const parts = partsOf(lesson);
  const ids = parts.map(({ id }) => id);
  const place = Math.min(screen.place ?? progress.place(lesson.id, ids), parts.length - 1);
  const [part, done] = [parts[place] ?? closingPart(lesson), progress.done(lesson.id, ids)];
  const goTo = (next: number): void => router.goToPlace(next);
  useLayoutEffect(() => {
    goTo(place);
    progress.setPlace(lesson.id, part.id);
  }, [place, screen.place]);

  const isDone = done[place] === true;
  function onward(): Onward {
    const isCheckPassed = place + 2 === parts.length && done[place + 1];
    if (place + 1 < parts.length && !isCheckPassed) return { label: t`Next`, go: () => goTo(place + 1) };
    const skipped = done.findIndex((isPartDone, index) => !isPartDone && index !== place);
    if (skipped >= 0) return { label: t`Do part ${{ number: skipped + 1 }}`, go: () => goTo(skipped) };
    const { label, id } = following(lesson);
    function go(): void {
      progress.setPlace(lesson.id, '');
      router.go({ name: 'lesson', id, seed: screen.seed });
    }
    return { label, go };
  }
  const task = usePart(lesson, part, seed, isDone, onward());

  const header = (
    <PlayerHeader
      title={`${LESSONS.indexOf(lesson) + 1}. ${translate(lesson.title)}`}
      exit={exit}
      places={{ count: parts.length, place, goTo, isDone: (index) => done[index] === true }}
    >
      <HeaderAction label={t`Share`} onClick={() => router.openDialog('share-lesson')} />
      <HeaderAction label={t`Present`} onClick={() => router.present({ slide: place })} />
    </PlayerHeader>
  );
  return (
    <>
      <Player {...task} header={header} feedback mustSolve />
      {router.dialog.value === 'share-lesson' && (
        <Dialog title={t`Share this lesson`}>
          <p class="muted small">{t`Everybody who opens this link starts with the same networks.`}</p>
          <LinkBox make={async () => ({ lesson: lesson.id, seed })} question={[seed]} />
        </Dialog>
      )}
    </>
  );
}
