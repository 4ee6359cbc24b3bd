import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Playable } from '../../slides/playable';
import { pressAt, pressesIn } from '../../slides/presses';
import { hasPicture, type ResolvedSlide } from '../../slides/resolved';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { Still } from '../decks/Still';
import { SlideText } from '../player/SlideText';

const PICTURE = { width: 380, height: 220 };
const WITH_CROWDS = {};

function Preview({ slide, press }: { slide: ResolvedSlide; press: number }): JSX.Element {
  const { question, revealed, step } = useMemo(() => pressAt(slide, press), [slide, press]);
  const isNew = press === 0;
  const lines = [isNew && slide.caption, revealed ? t`The answer is shown.` : (question?.task ?? step.words)];
  return (
    <div class="stack tight preview-step">
      {lines.map(
        (words, line) =>
          words &&
          words.length > 0 && (
            <p key={line}>
              <Sentence words={words} inert />
            </p>
          ),
      )}
      {isNew && <SlideText slide={slide} />}
      {step.sidePanel?.kind === 'lesson' ? (
        <p>{t`A QR code that opens a lesson.`}</p>
      ) : (
        hasPicture(slide) && <Still doc={slide.doc} step={step} {...PICTURE} />
      )}
      {isNew && slide.second && <Still doc={slide.second} step={WITH_CROWDS} {...PICTURE} />}
    </div>
  );
}

interface Props {
  readonly playable: Playable;
  readonly index: number;
  /** Undefined while it is prepared, or if it cannot be shown. */
  readonly slide: ResolvedSlide | undefined;
  readonly press: number;
}

/** What the next press will show. */
export function NextStep({ playable, index, slide, press }: Props): JSX.Element {
  const isLast = index + 1 >= playable.count;
  // It has a worker of its own, so that a slow slide never delays the one on the projector.
  const job = useJob(isLast ? null : (ask) => playable.resolve(ask, index + 1), [playable, index], 'slow');
  const isWithin = slide && press + 1 < pressesIn(slide);
  const shown = isWithin ? slide : job.value;
  const waiting = isLast ? t`The end of the presentation.` : (job.task.error.value ?? t`Preparing the slide…`);
  return (
    <section class="stack tight next-step">
      <h2>{isWithin ? t`Next, on this slide` : isLast ? t`Next` : t`Next: slide ${{ number: index + 2 }}`}</h2>
      {shown ? <Preview slide={shown} press={isWithin ? press + 1 : 0} /> : <p class="muted">{waiting}</p>}
    </section>
  );
}
