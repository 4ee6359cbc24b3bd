import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import type { Answer } from '../../engine/types';
import type { Question } from '../../model/document';
import { counted } from '../../model/words';
import type { Workspace } from '../../state/workspace';
import { useWorkspace } from '../context';

/** Puts an answer's attackers on the canvas. An answer without a set clears it, lest the old set be taken for it. */
export function show({ editor, notices }: Workspace, answer: Answer | undefined, asked: Partial<Question> = {}): void {
  const nodes = answer?.attackers ?? [];
  batch(() => {
    if (nodes.join() !== editor.attackers.peek().join()) editor.setAttackers(nodes);
    editor.setQuestion(asked);
  });
  notices.announce(`The network now shows ${counted(nodes.length, 'attacker')}.`);
}

export function ShowButton(props: {
  what: string;
  answer: Answer | undefined;
  asked?: Partial<Question>;
}): JSX.Element | null {
  const workspace = useWorkspace();
  const { what, answer, asked } = props;
  if (!answer?.size) return null;
  return (
    <button type="button" class="link" aria-label={`Show ${what}`} onClick={() => show(workspace, answer, asked)}>
      Show
    </button>
  );
}
