import type { JSX } from 'preact';
import { saveFile } from '../../state/files';
import { docLink } from '../../state/links';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { LinkBox } from './LinkBox';

export function ShareDialog(): JSX.Element {
  const { own, tab } = usePage();
  const doc = own.editor.doc.value;
  return (
    <Dialog title="Share this network">
      <LinkBox make={(ask) => docLink(ask, doc, tab.peek())} question={[doc]} saveFile={() => saveFile({ doc })} />
    </Dialog>
  );
}
