import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { mergeNodes, rename, retitle } from '../../model/edits';
import { messageOf } from '../../model/errors';
import { nameOf } from '../../model/network';
import { usePage, useWorkspace } from '../context';
import { Dialog } from '../controls/Dialog';

interface Props {
  readonly title: string;
  readonly label: string;
  readonly before: string;
  /** Throws for text that cannot be used. */
  readonly apply: (typed: string) => void;
  /** What else could be done with a text that was refused. */
  readonly offer?: (typed: string) => JSX.Element | null;
  readonly onClose: () => void;
}

function NameDialog({ title, label, before, apply, offer, onClose }: Props): JSX.Element {
  const [typed, setTyped] = useState(before);
  const [fault, setFault] = useState('');
  function submit(event: Event): void {
    event.preventDefault();
    try {
      apply(typed);
      onClose();
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="link-row" onSubmit={submit}>
        <input
          data-first
          aria-label={label}
          value={typed}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => {
            setTyped(currentTarget.value);
            setFault('');
          }}
        />
        <button type="submit" class="primary">{t`Save`}</button>
      </form>
      {fault && (
        <p class="callout error" role="alert">
          {fault}
        </p>
      )}
      {fault && offer?.(typed)}
    </Dialog>
  );
}

export function RenameDialog({ node }: { node: number }): JSX.Element {
  const { editor, graphView, notices } = useWorkspace();
  function apply(typed: string): void {
    editor.edit((doc) => rename(doc, node, typed));
    notices.announce(t`Renamed to ${{ name: typed }}.`);
  }
  function offerToMerge(typed: string): JSX.Element | null {
    const name = typed.trim().normalize();
    const other = editor.network.peek().names.indexOf(name);
    if (other < 0) return null;
    function merge(): void {
      graphView.renamed.value = null;
      editor.edit((doc) => mergeNodes(doc, node, other));
      notices.inform(t`The two are now one person, ${name}, who has the links of both.`, [editor.undoAction]);
    }
    return (
      <div class="row">
        <button type="button" onClick={merge}>
          {t`They are the same person: merge them`}
        </button>
      </div>
    );
  }
  const before = graphView.namesHidden.peek() ? '' : nameOf(editor.network.peek(), node);
  return (
    <NameDialog
      title={t`Rename this person`}
      label={t`Name`}
      before={before}
      offer={offerToMerge}
      apply={apply}
      onClose={() => (graphView.renamed.value = null)}
    />
  );
}

export function TitleDialog(): JSX.Element {
  const { own, router } = usePage();
  const apply = (typed: string): void => own.editor.edit((doc) => retitle(doc, typed));
  return (
    <NameDialog
      title={t`What is this network?`}
      label={t`Title`}
      before={own.editor.doc.peek().title}
      apply={apply}
      onClose={() => router.closeDialog()}
    />
  );
}
