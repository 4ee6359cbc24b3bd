import type { JSX } from 'preact';
import { addressOf, runsFromDisk } from '../../state/links';
import { usePage, useWorkspace } from '../context';
import { Dialog } from '../controls/Dialog';
import { DocumentLink, LinkBox } from './LinkBox';

export function ShareDialog(): JSX.Element {
  const { own, course } = usePage();
  const workspace = useWorkspace();
  const open = workspace === own ? null : course.value;
  if (open && 'lesson' in open) {
    return (
      <Dialog title="Share this lesson">
        {runsFromDisk ? (
          <p class="callout">
            This page runs from a file on your disk, so a link to it would not work for others. Send them that file: it
            holds all lessons.
          </p>
        ) : (
          <LinkBox link={addressOf({ lesson: open.lesson })} />
        )}
      </Dialog>
    );
  }
  return (
    <Dialog title={open ? 'Share this exercise' : 'Share this network'}>
      <DocumentLink saved={open ?? { doc: own.editor.doc.value }} />
    </Dialog>
  );
}
