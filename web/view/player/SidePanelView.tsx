import type { JSX } from 'preact';
import { buildChart } from '../../drawing/chart';
import type { SidePanel, Table } from '../../explain/step';
import { addressOf, runsFromDisk, runsLocally } from '../../state/links';
import { Pattern } from '../attack/Pattern';
import { PricePlot } from '../attack/PricePlot';
import { Bars } from '../controls/Bars';
import { DataTable } from '../controls/DataTable';
import { QrCode } from '../controls/QrCode';
import { LOCAL_ONLY } from '../dialogs/LinkBox';
import { Listing } from '../playback/Listing';
import { ChartDrawing } from '../solve/ChartDrawing';
import { ChartLegend } from '../solve/TradeOffChart';
import { palette } from '../theme';

const CHART = { width: 320, height: 240 };

function Chart({ spectrum, chosen }: SidePanel & { kind: 'chart' }): JSX.Element {
  const chart = buildChart(spectrum, CHART.width, CHART.height);
  const point = chart.points.find(({ series, k }) => series === chosen?.series && k === chosen.k);
  return (
    <figure class="chart">
      <svg viewBox={`0 0 ${CHART.width} ${CHART.height}`} role="img" aria-label="Attackers needed for each k">
        <ChartDrawing chart={chart} palette={palette.value} />
        {point && <circle class="halo" cx={point.x} cy={point.y} r={chart.radius + 4} />}
      </svg>
      <ChartLegend points={chart.points} />
    </figure>
  );
}

function LessonLink({ id }: { id: string }): JSX.Element {
  if (runsFromDisk) return <p>Open the same file, and choose Learn.</p>;
  const link = addressOf({ lesson: id });
  return (
    <div class="stack tight invitation">
      <QrCode text={link} />
      <a href={link} target="_blank" rel="noopener">
        {link}
      </a>
      {runsLocally && <p class="muted small">{LOCAL_ONLY}</p>}
    </div>
  );
}

/** For a question that is answered by picking people. */
export interface Picks {
  readonly chosen: readonly number[];
  readonly pick: ((node: number) => void) | undefined;
}

function PickedTable({ table, picks: { chosen, pick } }: { table: Table; picks: Picks }): JSX.Element {
  const marked = table.people?.flatMap((node, row) => (chosen.includes(node) ? row : []));
  return <DataTable {...table} {...(marked && { marked })} onPick={pick} />;
}

export function SidePanelView({ sidePanel, picks }: { sidePanel: SidePanel; picks?: Picks | undefined }): JSX.Element {
  if (sidePanel.kind === 'chart') return <Chart {...sidePanel} />;
  if (sidePanel.kind === 'price') return <PricePlot price={sidePanel.price} chosen={sidePanel.chosen} />;
  if (sidePanel.kind === 'pattern') return <Pattern story={sidePanel.story} placing={sidePanel.placing} />;
  if (sidePanel.kind === 'listing') return <Listing algorithm={sidePanel.algorithm} lit={sidePanel.lit} />;
  if (sidePanel.kind === 'table')
    return picks ? <PickedTable table={sidePanel} picks={picks} /> : <DataTable {...sidePanel} />;
  return sidePanel.kind === 'bars' ? (
    <Bars title={sidePanel.title} bars={sidePanel.bars} />
  ) : (
    <LessonLink id={sidePanel.id} />
  );
}
