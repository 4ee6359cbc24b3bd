import type { JSX } from 'preact';
import type { Step } from '../../explain/step';
import { Sentence } from '../controls/Sentence';
import { SidePanelView } from './SidePanelView';

/** A step in a live panel: its words, and under them its details. */
export function StepView({ step: { words, details = [] } }: { step: Step }): JSX.Element {
  return (
    <>
      {words && (
        <p class="narration" role="status">
          <Sentence words={words} />
        </p>
      )}
      {details.map((panel) => (
        <SidePanelView key={panel.kind} sidePanel={panel} />
      ))}
    </>
  );
}
