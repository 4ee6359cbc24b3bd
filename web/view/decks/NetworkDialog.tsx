import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { EngineClient } from '../../engine/client';
import { type Doc, EMPTY_DOC } from '../../model/document';
import { InputError } from '../../model/errors';
import { hasNetwork, type Slide } from '../../slides/slide';
import { withNetwork } from '../../slides/with-network';
import { Task } from '../../state/task';
import { usePage } from '../context';
import { Dialog } from '../controls/Dialog';
import { NetworkGallery } from '../dialogs/ExamplesDialog';
import { Thumbnail } from '../export/Thumbnail';
import type { NetworkField } from './edited-network';
import { useDecks } from './use-decks';

interface Props {
  readonly slide: Slide;
  readonly field: NetworkField;
  readonly onChosen: () => void;
}

/** Chooses the slide's network, or its second one. */
export function NetworkDialog({ slide, field, onChosen }: Props): JSX.Element {
  const [{ own, router, workers }, decks] = [usePage(), useDecks()];
  const task = useMemo(() => new Task(), []);
  useLayoutEffect(() => () => task.drop(), []);
  function choose(build: (ask: EngineClient) => Promise<Doc>): void {
    void task.start(async (options) => {
      const doc = await build(workers.files.client(options));
      if (options.signal?.aborted) return;
      if (!doc.positions) throw new InputError(msg`This network is too large to draw, so a slide cannot show it.`);
      router.closeDialog();
      decks.editSlide(field === 'doc' ? withNetwork(slide, doc) : { second: { ...doc } });
      onChosen();
    });
  }
  const choice = (label: string, doc: Doc, detail = doc.title): JSX.Element => (
    <button type="button" onClick={() => choose(async () => doc)}>
      <Thumbnail doc={doc} />
      <b>{label}</b>
      <span class="muted">{detail}</span>
    </button>
  );
  const doc = own.editor.doc.value;
  return (
    <Dialog title={field === 'doc' ? t`Choose the slide’s network` : t`Choose the second network`} wide>
      <NetworkGallery task={task} onChoose={choose}>
        {field === 'second' && choice(t`A copy of the first`, slide.doc)}
        {hasNetwork({ doc }) && choice(t`Your network in Explore`, doc)}
        {choice(t`An empty page`, EMPTY_DOC, t`Draw your own`)}
      </NetworkGallery>
    </Dialog>
  );
}
