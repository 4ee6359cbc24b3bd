import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Deck } from '../../decks/deck';
import { type PaperItem, type PaperSheet, paperSheets } from '../../decks/paper';
import { LIGHT } from '../../drawing/palette';
import { runsLocally } from '../../state/links';
import { Checkbox } from '../controls/Checkbox';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { loadTypesetter } from '../controls/Formula';
import { useJob } from '../controls/hooks';
import { loadMarkdown } from '../controls/Markdown';
import { NumberField } from '../controls/NumberField';
import { Sentence } from '../controls/Sentence';
import { JobStatus } from '../controls/TaskStatus';
import { LocalOnly } from '../dialogs/LinkBox';
import { NetworkLabel } from '../player/NetworkLabel';
import { SidePanelView } from '../player/SidePanelView';
import { SlideText } from '../player/SlideText';
import { GiveAways } from './GiveAways';
import { StillScene } from './Still';

const partLabels = () => ({ sheets: t`Sheets`, key: t`Key` });
const MOST_VARIANTS = 40;
const ON_PAPER = { ...LIGHT, edge: LIGHT.outline, faintEdge: LIGHT.edge };

function Item({ item }: { item: PaperItem }): JSX.Element {
  const { number, told, scene, pair, sidePanel, task, options, lines, answer, explanation } = item;
  const isLarge = (scene?.looks.length ?? 0) > 20;
  return (
    <li value={number}>
      <div class={isLarge || pair || !(scene || sidePanel) ? 'item large' : 'item'}>
        <div class="stack tight">
          <SlideText slide={item} />
          {told.map((paragraph, index) => (
            <p key={index}>{paragraph}</p>
          ))}
          {pair && (
            <div class="two-networks">
              {pair.map(({ title, mu, scene: one }, index) => (
                <div key={index} class="one-of-two">
                  <NetworkLabel title={title} mu={mu} />
                  <StillScene scene={one} colours={ON_PAPER} width={320} height={220} />
                </div>
              ))}
            </div>
          )}
          {task && (
            <p class="asked">
              <Sentence words={task} />
            </p>
          )}
          {options.length > 0 && (
            <ol type="A">
              {options.map((option, index) => (
                <li key={index}>
                  <Sentence words={option} />
                </li>
              ))}
            </ol>
          )}
          {answer && (
            <p class="solution">
              <Sentence words={answer} />
            </p>
          )}
          {explanation.map((paragraph, index) => (
            <p key={index}>{paragraph}</p>
          ))}
          <div>
            {Array.from({ length: lines }, (_, line) => (
              <div key={line} class="rule" />
            ))}
          </div>
        </div>
        {scene && !pair && (
          <StillScene scene={scene} colours={ON_PAPER} width={isLarge ? 640 : 350} height={isLarge ? 330 : 230} />
        )}
        {sidePanel && (
          <div class="side-panel" inert>
            <SidePanelView sidePanel={sidePanel} colours={LIGHT} />
          </div>
        )}
      </div>
    </li>
  );
}

function Sheet({
  title,
  sheet: { label, items },
  isKey,
}: {
  title: string;
  sheet: PaperSheet;
  isKey: boolean;
}): JSX.Element {
  return (
    <article class="worksheet">
      <div class="row spread">
        <h3>{[title, label, isKey && t`Key`].filter(Boolean).join(' · ')}</h3>
        {!isKey && <span class="name-line">{t`Name`}</span>}
      </div>
      {items.some(({ scene }) => scene) && (
        <p class="small">
          {t`◆ is an attacker, and □ is a victim. The distance between two people is the number of links on a shortest path. “Out of reach” also counts as a distance. People with the same distances to the attackers form a crowd (an equivalence class), and μ is the size of the smallest crowd. Somebody who is alone in their crowd is singled out.`}
        </p>
      )}
      <ol>
        {items.map((item, index) => (
          <Item key={index} item={item} />
        ))}
      </ol>
    </article>
  );
}

/** Paper must not get the plain text that stands in for Markdown and formulas while these load. */
function loadTextTools({ slides }: Deck): Promise<unknown> {
  const hasFormulas = slides.some(({ text, question }) => JSON.stringify([text, question]).includes('$'));
  return Promise.allSettled([slides.some(({ text }) => text) && loadMarkdown(), hasFormulas && loadTypesetter()]);
}

export function PrintDialog({ deck, onClose }: { deck: Deck; onClose: () => void }): JSX.Element {
  const [part, setPart] = useState<'sheets' | 'key'>('sheets');
  const [variants, setVariants] = useState(deck.variants);
  const [count, setCount] = useState(2);
  const isMixed = new Set(deck.slides.map(({ question }) => !question)).size > 1;
  const [onlyQuestions, setOnlyQuestions] = useState(isMixed);
  const isKey = part === 'key';
  const job = useJob(
    async (ask) => {
      await loadTextTools(deck);
      return paperSheets(ask, { ...deck, variants }, { count, isKey, onlyQuestions });
    },
    [deck, variants, count, isKey, onlyQuestions],
  );
  const sheets = (): JSX.Element[] | undefined =>
    job.value?.map((sheet) => <Sheet key={sheet.label} title={deck.title} sheet={sheet} isKey={isKey} />);
  return (
    <>
      <Dialog title={t`Print`} wide onClose={onClose}>
        <div class="row">
          <Segmented label={t`Part`} choices={partLabels()} value={part} onChange={setPart} />
          {isMixed && <Checkbox label={t`Only the questions`} value={onlyQuestions} onChange={setOnlyQuestions} />}
          <Checkbox label={t`Other networks on each sheet`} value={variants} onChange={setVariants} />
          {variants && (
            <NumberField name={t`Variants`} value={count} most={MOST_VARIANTS} onChange={setCount}>
              {t`Variants`}
            </NumberField>
          )}
          {job.value && (
            <button type="button" class="primary" onClick={() => print()}>
              {t`Print these`}
            </button>
          )}
        </div>
        {!isKey && <GiveAways deck={{ ...deck, variants }} onlyQuestions={onlyQuestions} />}
        {runsLocally && job.value?.[0]?.items.some(({ sidePanel }) => sidePanel?.kind === 'lesson') && (
          <p class="callout small">
            {t`The QR codes on these pages open this address.`} <LocalOnly />
          </p>
        )}
        <JobStatus job={job} label={t`Working out the answers…`} />
        <section class="preview" aria-label={t`Preview`} tabindex={0}>
          {sheets()}
        </section>
      </Dialog>
      {/* Browsers cannot print a dialog on several pages, so the sheets are repeated outside it. */}
      <div class="printed">{sheets()}</div>
    </>
  );
}
