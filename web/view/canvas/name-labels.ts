import { pointAlong } from '../../drawing/bends';
import { type LabelRequest, type PlacedLabel, placeLabels } from '../../drawing/labels';
import { FONT } from '../../drawing/palette';
import { type Frame, MARK_RADIUS, type Scene, shownName } from '../../drawing/scene';
import { nameTag } from '../../i18n/names';
import type { Point } from '../../model/network';

const LONGEST_LABEL = 26;
/** Above this many nodes on screen, names would hide the network. */
const MOST_NAMED = 160;
const MOST_AVOIDED_LINKS = 120;
/** How far from its node's middle a name begins, in diameters. */
const NAME_RADIUS = 0.64;

const ruler = document.createElement('canvas').getContext('2d');
const graphemes = 'Segmenter' in Intl ? new Intl.Segmenter() : undefined;

function shortened(name: string): string {
  if (name.length <= LONGEST_LABEL) return name;
  const head = name.slice(0, 20 * LONGEST_LABEL);
  const parts = graphemes ? Array.from(graphemes.segment(head), ({ segment }) => segment) : [...head];
  return parts.length <= LONGEST_LABEL ? name : `${parts.slice(0, LONGEST_LABEL - 1).join('')}…`;
}

/** Points a few pixels apart on every link. Empty if there are too many links for names to avoid. */
function pointsOnLinks({ network: { edges } }: Scene, { points, bends }: Frame): Point[] {
  if (edges.length > MOST_AVOIDED_LINKS) return [];
  return edges.flatMap(([first, second], link) => {
    const [from, to] = [points[first], points[second]];
    if (!from || !to) return [];
    const count = Math.min(80, Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 6));
    return Array.from({ length: count }, (_, step) => pointAlong(from, to, bends[link] ?? 0, step / count));
  });
}

/** How far a name above or below its node reaches from the node's middle, in pixels. */
export function reachOfName(diameter: number, fontSize: number): number {
  return NAME_RADIUS * diameter + 1.15 * fontSize;
}

/** `first` are the nodes whose names matter most now; then come attackers and those singled out. */
export function nameLabels(scene: Scene, frame: Frame, first: readonly number[]): PlacedLabel[] {
  const { fontSize } = frame;
  if (ruler) ruler.font = `500 ${fontSize}px ${FONT}`;
  const [wanted, marked] = [new Set(first), new Set(scene.marked)];
  const rank = (node: number): number => {
    if (wanted.has(node)) return 0;
    return { attacker: 1, victim: 1, exposed: 2, plain: 3 }[scene.looks[node]?.role ?? 'plain'];
  };
  const onScreen = [...frame.points.entries()]
    .filter(([, { x, y }]) => x >= 0 && y >= 0 && x <= frame.width && y <= frame.height)
    .sort(([a], [b]) => rank(a) - rank(b));
  const named = onScreen.length > MOST_NAMED ? onScreen.slice(0, 30).filter(([node]) => rank(node) < 3) : onScreen;
  const requests = named.map(([node, point], index): LabelRequest => {
    const text = shortened(nameTag(shownName(scene, node)));
    const width = ruler?.measureText(text).width ?? text.length * fontSize;
    const radius = (marked.has(node) ? MARK_RADIUS + 0.04 : NAME_RADIUS) * frame.diameter;
    return { ...point, node, text, width, radius, urgent: rank(node) < 3 && index < 8 };
  });
  const bounds = { left: 0, top: 0, right: frame.width, bottom: frame.height };
  return placeLabels(requests, 1.25 * fontSize, bounds, pointsOnLinks(scene, frame));
}
