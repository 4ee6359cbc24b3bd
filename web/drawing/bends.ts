// Bends the links that would hide under a person or along another link. All lengths are in screen pixels.
import type { Edge, Point } from '../model/network';

/** With more links than this, bending rarely helps. Only marked links, and links that cover another, are then bent. */
const MOST_ALL_ROUTED = 400;
/** The sizes of bend to try, in node diameters. */
const BENDS = [0.25, 0.45, 0.7, 1, 1.35, 1.8, 2.4].flatMap((size) => [size, -size]);
/** Two links closer than this look like one. */
const LINK_GAP = 4;
const SAMPLES = [0.2, 0.35, 0.5, 0.65, 0.8];
const ORIGIN: Point = { x: 0, y: 0 };

/** A bent link is a parabola whose middle is `bend` to the right of the straight way, seen from its first end. */
export function pointAlong(from: Point, to: Point, bend: number, share: number): Point {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const aside = (4 * bend * share * (1 - share)) / (Math.hypot(across, down) || 1);
  return { x: from.x + share * across - aside * down, y: from.y + share * down + aside * across };
}

/** The parabola as a quadratic Bézier curve has this control point. */
export const controlPoint = (from: Point, to: Point, bend: number): Point => pointAlong(from, to, 2 * bend, 0.5);

/** A point relative to a link: how far along, as a share of its length, and how far to the right. */
interface Place {
  readonly share: number;
  readonly aside: number;
}

class Way {
  readonly #from: Point;
  readonly #to: Point;
  readonly #length: number;

  constructor(from: Point, to: Point) {
    this.#from = from;
    this.#to = to;
    this.#length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  }

  place({ x, y }: Point): Place {
    const [across, down] = [this.#to.x - this.#from.x, this.#to.y - this.#from.y];
    return {
      share: ((x - this.#from.x) * across + (y - this.#from.y) * down) / this.#length ** 2,
      aside: ((y - this.#from.y) * across - (x - this.#from.x) * down) / this.#length,
    };
  }

  gap({ share, aside }: Place, bend: number): number {
    if (share <= 0 || share >= 1) return Infinity;
    const slope = (4 * bend * (1 - 2 * share)) / this.#length;
    return Math.abs(aside - 4 * bend * share * (1 - share)) / Math.sqrt(1 + slope * slope);
  }
}

/** Links that leave a person in just the direction of a shorter one. */
function covering(points: readonly Point[], edges: readonly Edge[]): number[] {
  const shortest = new Map<string, { link: number; length: number }>();
  const found = new Set<number>();
  for (const [link, edge] of edges.entries()) {
    for (const [end, node] of edge.entries()) {
      const [from, to] = [points[node] ?? ORIGIN, points[edge[1 - end] ?? 0] ?? ORIGIN];
      const key = `${node} ${Math.round(2000 * Math.atan2(to.y - from.y, to.x - from.x))}`;
      const [length, rival] = [Math.hypot(to.x - from.x, to.y - from.y), shortest.get(key)];
      if (rival) found.add(rival.length > length ? rival.link : link);
      if (!rival || rival.length > length) shortest.set(key, { link, length });
    }
  }
  return [...found];
}

/** By link, its bend; 0 is straight. `marked` are the links that matter most. */
export function bendsFor(
  points: readonly Point[],
  edges: readonly Edge[],
  diameter: number,
  marked: readonly number[] = [],
): number[] {
  const bends = edges.map(() => 0);
  const dense = edges.length > MOST_ALL_ROUTED;
  const routed = dense ? [...marked, ...covering(points, edges)].slice(0, MOST_ALL_ROUTED / 2) : [...edges.keys()];
  const endsOf = (link: number): [Point, Point] => [
    points[edges[link]?.[0] ?? 0] ?? ORIGIN,
    points[edges[link]?.[1] ?? 0] ?? ORIGIN,
  ];
  const [body, clearance] = [0.5 * diameter, 0.68 * diameter + 1];
  const samplesOf = (link: number): Point[] =>
    SAMPLES.map((share) => pointAlong(...endsOf(link), bends[link] ?? 0, share));
  const samples = new Map((dense ? routed : [...edges.keys()]).map((link) => [link, samplesOf(link)]));

  function route(link: number): void {
    const way = new Way(...endsOf(link));
    const people: Place[] = [];
    for (const [node, point] of points.entries()) {
      const place = way.place(point);
      if (way.gap(place, 0) < 3.2 * diameter && !edges[link]?.includes(node)) people.push(place);
    }
    const touching = (bend: number): number =>
      people.reduce((sum, place) => {
        const gap = way.gap(place, bend);
        return gap >= clearance ? sum : sum + (gap < body ? 6 : 0) + 6 * (1 - gap / clearance);
      }, 0);
    if (touching(0) === 0) return;
    const others = [...samples].flatMap(([other, along]) =>
      other === link ? [] : [along.map((point) => way.place(point))],
    );
    const runningAlong = (bend: number): number =>
      others.filter((places) => places.filter((place) => way.gap(place, bend) < LINK_GAP).length > 2).length;
    const cost = (bend: number): number => touching(bend) + 3 * runningAlong(bend) + Math.abs(bend) / diameter;
    const tried = [0, ...BENDS.map((size) => size * diameter)].map((bend) => ({ bend, cost: cost(bend) }));
    bends[link] = tried.reduce((best, next) => (next.cost < best.cost ? next : best)).bend;
    samples.set(link, samplesOf(link));
  }

  for (const link of routed) route(link);
  return bends;
}

/** The link that passes nearest to a point, if one comes within `reach`. */
export function linkNear(
  points: readonly Point[],
  edges: readonly Edge[],
  bends: readonly number[],
  point: Point,
  reach: number,
): Edge | undefined {
  let nearest: { edge?: Edge; gap: number } = { gap: reach };
  for (const [link, edge] of edges.entries()) {
    const way = new Way(points[edge[0]] ?? ORIGIN, points[edge[1]] ?? ORIGIN);
    const gap = way.gap(way.place(point), bends[link] ?? 0);
    if (gap < nearest.gap) nearest = { edge, gap };
  }
  return nearest.edge;
}
