// Risk against cost for one attacker, laid out as data: one point for each defence.
import { formatNumber, percent } from '../../i18n/numbers';
import { isPlanted, type RiskRow } from './attackers';
import type { Comparison } from './comparison';
import { columnName, riskCell, riskRange } from './comparison-table';

/** The whole picture, and the edges of the area between the axes. */
export const PLOT = { width: 360, height: 264, left: 42, right: 346, top: 44, bottom: 220 } as const;
const LINE_HEIGHT = 14;
const LETTER_WIDTH = 6.6;
const GAP = 8;

export interface PlotPoint {
  readonly name: string;
  /** Links added and removed. */
  readonly changes: number;
  readonly riskText: string;
  readonly x: number;
  /** The most that the risk may be. `leastY` differs from it while some of the risk is undecided. */
  readonly y: number;
  readonly leastY: number;
  readonly label: Label;
}

/** `y` is the middle of the line of text. */
interface Label {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

interface Tick {
  readonly at: number;
  readonly text: string;
}

/** From 0 to at least `most`, in at most five round steps. */
function roundSteps(most: number): number[] {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  const step = unit * ([1, 2, 5].find((factor) => 5 * factor * unit >= most) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, at) => at * step);
}

/** The nearest place beside the point that covers nothing in `taken`. */
function placeLabel(name: string, x: number, y: number, taken: readonly Label[]): Label {
  const width = LETTER_WIDTH * name.length;
  const places = Array.from({ length: 25 }, (_, at) => (at % 2 ? -1 : 1) * Math.ceil(at / 2)).flatMap((lines) =>
    [x + GAP, x - GAP - width].map((left) => ({ left, right: left + width, y: y + lines * LINE_HEIGHT })),
  );
  const isFree = (place: Label): boolean =>
    place.left >= PLOT.left &&
    place.right <= PLOT.width &&
    place.y >= PLOT.top - 1.5 * LINE_HEIGHT &&
    place.y <= PLOT.bottom - GAP &&
    taken.every(
      (other) => other.right < place.left || other.left > place.right || Math.abs(other.y - place.y) > LINE_HEIGHT - 1,
    );
  return places.find(isFree) ?? { left: x + GAP, right: x + GAP + width, y };
}

export function riskPlot(
  { network, columns }: Comparison,
  row: RiskRow,
): { points: PlotPoint[]; across: Tick[]; up: Tick[] } {
  const people = network.names.length;
  const known = columns.flatMap((column) => {
    const [range, { cost }] = [riskRange(column, row), column];
    return range && cost ? { column, ...range, changes: cost.added + cost.removed } : [];
  });
  const costs = roundSteps(Math.max(1, ...known.map(({ changes }) => changes)));
  const risks = isPlanted(row) ? [0, 0.25, 0.5, 0.75, 1] : roundSteps(Math.max(1, ...known.map(({ most }) => most)));
  const xOf = (changes: number): number => PLOT.left + ((PLOT.right - PLOT.left) * changes) / (costs.at(-1) ?? 1);
  const yOf = (risk: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * risk) / (risks.at(-1) ?? 1);
  const taken = known.map(({ changes, most }) => ({ left: xOf(changes) - 4, right: xOf(changes) + 4, y: yOf(most) }));
  const points = known.map(({ column, changes, least, most }) => {
    const [name, x, y] = [columnName(column), xOf(changes), yOf(most)];
    const label = placeLabel(name, x, y, taken);
    taken.push(label);
    return { name, changes, riskText: riskCell(column, row, people).text, x, y, leastY: yOf(least), label };
  });
  return {
    points,
    across: costs.map((changes) => ({ at: xOf(changes), text: formatNumber(changes) })),
    up: risks.map((risk) => ({ at: yOf(risk), text: isPlanted(row) ? percent(risk) : formatNumber(risk) })),
  };
}
