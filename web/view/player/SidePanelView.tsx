import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import type { Palette } from '../../drawing/palette';
import type { SidePanel } from '../../explain/step';
import { addressOf, runsFromDisk } from '../../state/links';
import { Pattern } from '../attack/Pattern';
import { PricePlot } from '../attack/PricePlot';
import { Bars } from '../controls/Bars';
import { DataTable } from '../controls/DataTable';
import { QrCode } from '../controls/QrCode';
import { Sentence } from '../controls/Sentence';
import { LocalLinkNote } from '../dialogs/LinkBox';
import { ClassTable } from '../explore/ClassTable';
import { Listing } from '../playback/Listing';
import { StillChart } from '../solve/TradeOffChart';

function LessonLink({ id }: { id: string }): JSX.Element {
  if (runsFromDisk) return <p>{t`Open the same file, and choose Learn.`}</p>;
  const link = addressOf({ lesson: id });
  return (
    <div class="stack tight invitation">
      <QrCode text={link} />
      <a href={link} target="_blank" rel="noopener">
        {link}
      </a>
      <LocalLinkNote />
    </div>
  );
}

/** For a question that is answered by picking people. */
export interface Picks {
  readonly chosen: readonly number[];
  readonly pick: ((node: number) => void) | undefined;
}

interface Props {
  readonly sidePanel: SidePanel;
  readonly picks?: Picks | undefined;
  /** In place of the theme's colours, for paper. */
  readonly colours?: Palette | undefined;
}

/** Every kind of side panel, for slides and live panels alike. */
export function SidePanelView({ sidePanel, picks, colours }: Props): JSX.Element {
  switch (sidePanel.kind) {
    case 'chart':
      return <StillChart {...sidePanel} colours={colours} />;
    case 'price':
      return <PricePlot {...sidePanel} />;
    case 'pattern':
      return <Pattern {...sidePanel} />;
    case 'listing':
      return <Listing {...sidePanel} />;
    case 'crowds':
      return <ClassTable {...sidePanel} />;
    case 'bars':
      return <Bars {...sidePanel} />;
    case 'lesson':
      return <LessonLink {...sidePanel} />;
    case 'notes':
      return (
        <div class="muted small">
          {sidePanel.notes.map((note, index) => (
            <p key={index}>
              <Sentence words={note} />
            </p>
          ))}
        </div>
      );
    case 'table': {
      const marked = picks && sidePanel.people?.flatMap((node, row) => (picks.chosen.includes(node) ? row : []));
      return <DataTable {...sidePanel} {...(marked && { marked })} onPick={picks?.pick} />;
    }
  }
}
