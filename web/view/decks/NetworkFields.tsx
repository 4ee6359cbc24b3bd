import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { hasNetwork, type Slide } from '../../slides/slide';
import { withoutNetwork } from '../../slides/with-network';
import { usePage } from '../context';
import { TextField } from '../controls/TextField';
import { ContentFields } from './ContentFields';
import type { NetworkField } from './edited-network';
import { useDecks } from './use-decks';

export function NetworkFields({ slide }: { slide: Slide }): JSX.Element {
  const [{ router, notices }, decks] = [usePage(), useDecks()];
  const { doc, second, exhibit } = slide;
  const chooser = (label: string, field: NetworkField): JSX.Element => (
    <button type="button" onClick={() => router.openDialog(field === 'doc' ? 'slide-network' : 'second-network')}>
      {label}
    </button>
  );
  function remover(label: string, next: Slide): JSX.Element {
    function remove(): void {
      decks.editSlide(next);
      const losesQuestion = slide.question && !next.question;
      notices.inform(losesQuestion ? t`The network was removed, with its question.` : t`The network was removed.`, [
        decks.undoAction,
      ]);
    }
    return (
      <button type="button" class="link" data-once onClick={remove}>
        {label}
      </button>
    );
  }
  const isShown = hasNetwork(slide) || second !== undefined;
  return (
    <section class="stack tight slide-part">
      <h3>{second ? t`Networks` : t`Network`}</h3>
      {second && (
        <TextField
          showsName
          name={t`Label of the first network`}
          value={doc.title}
          onChange={(title) => decks.editSlide({ doc: { ...doc, title } }, 'label')}
        />
      )}
      <div class="row">
        {chooser(isShown ? t`Choose another network` : t`Add a network`, 'doc')}
        {isShown && !second && exhibit.kind === 'network' && chooser(t`Add a second network`, 'second')}
        {isShown && remover(t`Remove the network`, withoutNetwork(slide))}
      </div>
      {second && (
        <>
          <TextField
            showsName
            name={t`Label of the second network`}
            value={second.title}
            onChange={(title) => decks.editSlide({ second: { ...second, title } }, 'second label')}
          />
          <div class="row">
            {chooser(t`Choose another second network`, 'second')}
            {remover(t`Remove the second network`, { ...slide, second: undefined })}
          </div>
        </>
      )}
      {(isShown || exhibit.kind !== 'network') && <ContentFields slide={slide} />}
    </section>
  );
}
