import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import type { Answer } from '../../engine/types';
import type { Question } from '../../model/document';
import { counted } from '../../model/words';
import { announce } from '../../state/notices';
import { attackers, setAttackers, setQuestion } from '../../state/workspace';

/** Puts an answer's attackers on the canvas. An answer without a set clears it, lest the old set be taken for it. */
export function show(answer: Answer | undefined, asked: Partial<Question> = {}): void {
  const nodes = answer?.attackers ?? [];
  batch(() => {
    if (nodes.join() !== attackers.peek().join()) setAttackers(nodes);
    setQuestion(asked);
  });
  announce(`The network now shows ${counted(nodes.length, 'attacker')}.`);
}

export function ShowButton(props: {
  what: string;
  answer: Answer | undefined;
  asked?: Partial<Question>;
}): JSX.Element | null {
  const { what, answer, asked } = props;
  if (!answer?.size) return null;
  return (
    <button type="button" class="link" aria-label={`Show ${what}`} onClick={() => show(answer, asked)}>
      Show
    </button>
  );
}
