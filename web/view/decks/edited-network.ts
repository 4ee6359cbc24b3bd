import { effect } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Workspace } from '../../state/workspace';
import { useSlideWorkspace } from '../player/slide-hooks';
import { useDecks } from './use-decks';

/** Which of a slide's two networks. */
export type NetworkField = 'doc' | 'second';

/** A workspace on one of the chosen slide's networks. Its edits become the deck's, and the deck's undo reaches it. */
export function useEditedNetwork(field: NetworkField): Workspace {
  const decks = useDecks();
  const doc = decks.slide.value?.[field];
  const workspace = useSlideWorkspace(doc, `${decks.id.value} ${decks.place.value} ${field} ${doc === undefined}`);
  const { editor } = workspace;
  const agreed = useRef(doc);
  useLayoutEffect(() => {
    agreed.current = doc;
    if (doc && doc !== editor.doc.peek()) editor.edit(() => doc, { reframe: doc.title !== editor.doc.peek().title });
  }, [doc, workspace]);
  useLayoutEffect(
    () =>
      effect(() => {
        const edited = editor.doc.value;
        if (agreed.current && edited !== agreed.current) decks.editSlide({ [field]: edited });
      }),
    [workspace],
  );
  return workspace;
}
