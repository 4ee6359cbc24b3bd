import { t } from '@lingui/core/macro';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { badgeSize } from '../../drawing/shapes';
import type { SidePanel, Step } from '../../explain/step';
import { fingerprintStory, verdict } from '../../explain/verdict';
import { toggled } from '../../model/network';
import { pressAt } from '../../slides/presses';
import { fittingReply, stepWithReply } from '../../slides/replies';
import { hasPicture, type Reply, type ResolvedSlide } from '../../slides/resolved';
import { Canvas } from '../canvas/Canvas';
import { useWorkspace } from '../context';
import { useJob } from '../controls/hooks';
import { Sentence } from '../controls/Sentence';
import { Legend } from '../shell/Legend';
import { Fitted } from './Fitted';
import { NetworkPair } from './NetworkPair';
import { Options } from './Options';
import { SidePanelView } from './SidePanelView';
import { ProjectedText } from './SlideText';
import { usePicking, useStep } from './slide-hooks';

/** Of the screen's height: 14 pixels in 720. */
const SMALLEST_READABLE = 1 / 51;
/** A very long option gets very small, rather than losing its end. */
const SMALLEST_SIDE_SHARE = 0.14;

/** Whether the fingerprints of so many attackers are too long to be read from a seat. */
function useCrampedFingerprints(attackers: number): boolean {
  const { graphView } = useWorkspace();
  const diameter = useMemo(() => computed(() => graphView.frame.value?.diameter ?? 0), [graphView]).value;
  const sample = new Array(attackers).fill(0).join();
  return attackers > 2 && badgeSize(sample, diameter) < SMALLEST_READABLE * Math.min(innerWidth, innerHeight);
}

function sceneLook(slide: ResolvedSlide, sidePanel: SidePanel | undefined): string {
  if (sidePanel?.kind === 'lesson') return 'scene invites';
  if (!hasPicture(slide)) return 'scene no-picture';
  if (sidePanel?.kind === 'table' && sidePanel.wide) return 'scene wide-table';
  return sidePanel?.kind === 'chart' ? 'scene charted' : 'scene';
}

interface Props {
  readonly slide: ResolvedSlide;
  /** How many presses into the slide. */
  readonly press: number;
  /** What the teacher has tried by touching the picture. */
  readonly idea: Reply | null;
  readonly onIdea: (idea: Reply | null) => void;
  /** What a touch does instead, where the slide plays on from the person touched. */
  readonly steer: ((node: number) => void) | undefined;
  readonly onAnswerShown?: (() => void) | undefined;
}

export function ProjectedSlide({ slide, press, idea, onIdea, steer, onAnswerShown }: Props): JSX.Element {
  const { graphView, hover } = useWorkspace();
  const { question, revealed, step: planned } = pressAt(slide, press);
  useLayoutEffect(() => {
    if (revealed) onAnswerShown?.();
  }, [slide, revealed]);

  // Touching the picture answers the question where it can, and elsewhere moves the attackers.
  const answering = usePicking(slide, question?.input.kind === 'number' ? undefined : question, idea ?? {}, onIdea);
  const reply = useMemo(() => (answering && idea ? fittingReply(slide, idea) : undefined), [idea]);
  const judgement = useJob(question && reply ? (ask) => question.judge(ask, reply) : null, [reply]).value;
  const tried = useMemo((): Step | undefined => {
    if (!idea) return undefined;
    if (question && answering) return stepWithReply(slide, question, idea);
    const { preview, hidesNames, victim, sidePanel } = planned;
    return { preview: { ...preview, attackers: idea.nodes ?? [] }, hidesNames, victim, sidePanel };
  }, [idea]);
  const moveAttackers = (node: number): void =>
    onIdea({
      nodes: toggled(idea?.nodes ?? planned.joining ?? planned.preview?.attackers ?? slide.doc.attackers, node),
    });
  const step = tried ?? planned;
  const isCramped = useCrampedFingerprints((step.preview?.attackers ?? slide.doc.attackers).length);
  // A question may need them, however small.
  useStep(
    { ...step, hidesFingerprints: isCramped && !question && !step.scene },
    { pick: answering ?? steer ?? (planned.scene ? 'inspect' : moveAttackers) },
  );

  const [crowds, spotlight] = [graphView.shownCrowds.value, hover.spotlight.value];
  const ideaWords = answering ? (judgement?.words ?? '') : crowds ? verdict(crowds, step.hidesNames) : '';
  const isPointedAt = spotlight && hover.pointed.value !== null;
  const words =
    isPointedAt && !revealed
      ? fingerprintStory(spotlight)
      : idea
        ? ideaWords
        : question?.input.kind === 'choice' && planned.words === question.input.options[question.key.reply.number ?? -1]
          ? ''
          : (planned.words ?? question?.reminder ?? '');
  const sidePanel = step.sidePanel ?? planned.sidePanel;
  const hasSide = sidePanel || question?.input.kind === 'choice';
  return (
    <>
      <Fitted look="heading">
        {slide.caption.length > 0 ? (
          <h1 class={question ? 'minor' : ''}>
            <Sentence words={slide.caption} inert />
          </h1>
        ) : (
          <h1 class="visually-hidden">{t`Slide`}</h1>
        )}
        {question && (
          <p class="asked">
            <Sentence words={question.task} inert />
          </p>
        )}
      </Fitted>
      <div class={sceneLook(slide, sidePanel)}>
        <ProjectedText slide={slide} />
        <NetworkPair slide={slide} isOpen={slide.question !== undefined && press <= slide.steps.length} projected>
          <div class="picture">
            <Canvas projected />
            <Legend />
          </div>
        </NetworkPair>
        {hasSide && (
          <Fitted look="side" smallest={SMALLEST_SIDE_SHARE}>
            {question && <Options question={question} revealed={revealed} />}
            {sidePanel && <SidePanelView sidePanel={sidePanel} />}
          </Fitted>
        )}
      </div>
      <Fitted look={revealed && !idea ? 'foot answer-key' : 'foot'}>
        <p role="status">
          <Sentence words={words} inert />
        </p>
        {idea && (
          <button type="button" onClick={() => onIdea(null)}>
            {t`Back to the slide`}
          </button>
        )}
      </Fitted>
    </>
  );
}
