import type { ComponentChildren, JSX } from 'preact';
import type { Step } from '../../explain/step';
import type { Doc } from '../../model/document';
import type { ResolvedSlide } from '../../slides/resolved';
import { secondStep } from '../../slides/second-network';
import { Canvas } from '../canvas/Canvas';
import { useWorkspace, WorkspaceContext } from '../context';
import { Legend } from '../shell/Legend';
import { NetworkLabel } from './NetworkLabel';
import { useSlideWorkspace, useStep } from './slide-hooks';

/** The label of the workspace's network. Its μ is that of the crowds on screen. */
function Label({ title, showsMu }: { title: string; showsMu: boolean }): JSX.Element {
  const mu = useWorkspace().graphView.shownCrowds.value?.measurement?.mu;
  return <NetworkLabel title={title} mu={showsMu ? mu : undefined} />;
}

function StepPicture({ step, projected }: { step: Step; projected: boolean }): JSX.Element {
  useStep(step, {});
  return (
    <div class="picture second">
      <Canvas projected={projected} />
      {projected && <Legend />}
    </div>
  );
}

function Second(props: { doc: Doc; step: Step; showsMu: boolean; projected: boolean }): JSX.Element {
  const { doc, step, showsMu, projected } = props;
  return (
    <WorkspaceContext value={useSlideWorkspace(doc)}>
      <div class="one-of-two">
        <Label title={doc.title} showsMu={showsMu} />
        <StepPicture step={step} projected={projected} />
        {!projected && <Legend />}
      </div>
    </WorkspaceContext>
  );
}

interface Props {
  readonly slide: ResolvedSlide;
  /** The slide has a question that is not answered yet. No μ is shown then. */
  readonly isOpen: boolean;
  readonly projected?: boolean;
  /** The picture of the first network. */
  readonly children: ComponentChildren;
}

/** A slide's picture, and beside it the second network, if there is one. */
export function NetworkPair({ slide, isOpen, projected = false, children }: Props): JSX.Element {
  const first = useWorkspace().graphView.overrides.value;
  if (!slide.second) return <>{children}</>;
  // Until the first picture has got its step, nothing says what to hide.
  const step = first.locked && secondStep(slide, first, isOpen);
  return (
    <div class="two-networks">
      <div class="one-of-two">
        <Label title={slide.doc.title} showsMu={!isOpen && first.locked === true} />
        {children}
        {!projected && <Legend />}{' '}
      </div>
      {step && <Second doc={slide.second} step={step} showsMu={!isOpen} projected={projected} />}
    </div>
  );
}
