import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { rename } from '../../model/edits';
import { messageOf } from '../../model/errors';
import { nameOf } from '../../model/network';
import { renamed } from '../../state/drawing';
import { announce } from '../../state/notices';
import { edit, network } from '../../state/workspace';
import { closeDialog, Dialog } from '../controls/Dialog';

export function RenameDialog(): JSX.Element {
  const before = nameOf(network.peek(), renamed.value);
  const [name, setName] = useState(before);
  const [fault, setFault] = useState('');
  function submit(event: Event): void {
    event.preventDefault();
    try {
      edit((doc) => rename(doc, renamed.value, name));
      closeDialog();
      announce(`${before} is now named ${name}.`);
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <Dialog title="Rename">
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
