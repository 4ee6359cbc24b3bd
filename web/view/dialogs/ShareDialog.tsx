import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { saveFile } from '../../state/files';
import { docLink } from '../../state/links';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { LinkBox } from './LinkBox';
import { NamesNote } from './NamesNote';

export function ShareDialog(): JSX.Element {
  const { own, router } = usePage();
  const doc = own.editor.doc.value;
  return (
    <Dialog title={t`Share this network`}>
      <NamesNote what="link" />
      <LinkBox
        make={(ask) => docLink(ask, doc, router.tab.peek())}
        question={[doc]}
        saveFile={() => saveFile({ doc })}
      />
    </Dialog>
  );
}
