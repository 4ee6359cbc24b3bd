import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { rename } from '../../model/edits';
import { messageOf } from '../../model/errors';
import { nameOf } from '../../model/network';
import { useWorkspace } from '../context';
import { Dialog } from '../controls/Dialog';

export function RenameDialog({ node }: { node: number }): JSX.Element {
  const { editor, stage, notices } = useWorkspace();
  const close = (): void => {
    stage.renamed.value = null;
  };
  const before = nameOf(editor.network.peek(), node);
  const [name, setName] = useState(before);
  const [fault, setFault] = useState('');
  function submit(event: Event): void {
    event.preventDefault();
    try {
      editor.edit((doc) => rename(doc, node, name));
      close();
      notices.announce(`${before} is now named ${name}.`);
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <Dialog title="Rename" onClose={close}>
      <form class="link-row" onSubmit={submit}>
        <input
          data-first
          aria-label="Name"
          value={name}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
        <button type="submit" class="primary">
          Rename
        </button>
      </form>
      {fault && (
        <p class="callout error" role="alert">
          {fault}
        </p>
      )}
    </Dialog>
  );
}
