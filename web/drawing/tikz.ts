import type { Point } from '../model/network';
import { asTex } from '../model/tex-text';
import { boundsOf } from './arrange';
import type { Drawing, LinkPath, Shape, ShapeStyle } from './shapes';
import { standInsFor } from './tex-characters';

/** A picture this wide fits the text of an A4 page. */
const WIDTH_IN_POINTS = 420;
/** TeX cannot count much further, in points. Nodes this far out are clipped away in any case. */
const FARTHEST = 8000;

const BODIES: readonly ShapeStyle[] = ['person', 'quiet person', 'attacker', 'victim'];

function centreOf(shape: Exclude<Shape, { kind: 'link' }>): Point {
  if (shape.kind !== 'polygon') return shape.at;
  const { left, right, top, bottom } = boundsOf(shape.points);
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/** The lines of a tikzpicture, in which each person is a named node and each look is a style. */
class Picture {
  readonly colours = new Set<string>();
  /** By name, the options of the first shape that has this style. */
  readonly styles = new Map<string, readonly string[]>();
  readonly #crowdColours: string[] = [];
  readonly #centres = new Map<number, Point>();
  readonly #scale: number;

  constructor(scale: number) {
    this.#scale = scale;
  }

  points(pixels: number): string {
    return `${(pixels * this.#scale).toFixed(2)}pt`;
  }

  place({ x, y }: Point): string {
    const shrink = Math.min(1, FARTHEST / (this.#scale * Math.hypot(x, y)));
    return `(${this.points(x * shrink)},${this.points(-y * shrink)})`;
  }

  /** A person's body must come before the other shapes that belong to that person. */
  command(shape: Shape): string {
    const [node, other] = shape.nodes ?? [];
    const style = this.#styleOf(shape);
    if (shape.kind === 'link')
      return `\\draw[${style}] ${this.#at(shape.from, node)} ${this.#way(shape)} ${this.#at(shape.to, other)};`;
    const centre = centreOf(shape);
    if (node === undefined || !BODIES.includes(shape.style))
      return `\\node[${style}] at ${this.#at(centre, node)} {${shape.kind === 'text' ? asTex(shape.text) : ''}};`;
    this.#centres.set(node, centre);
    return `\\node[${style}] (v${node + 1}) at ${this.place(centre)} {};`;
  }

  /** Relative to the person's node, so that moving that node moves all that belongs to it. */
  #at(point: Point, node = -1): string {
    const centre = this.#centres.get(node);
    if (!centre) return this.place(point);
    const shift = { x: point.x - centre.x, y: point.y - centre.y };
    return Math.hypot(shift.x, shift.y) < 0.01 ? `(v${node + 1})` : `([shift={${this.place(shift)}}]v${node + 1})`;
  }

  #way({ from, to, control }: LinkPath): string {
    if (!control) return '--';
    // TikZ has cubic curves only. A quadratic one has its two control points two thirds of the way to its own.
    const towards = ({ x, y }: Point): string =>
      `+${this.place({ x: (2 * (control.x - x)) / 3, y: (2 * (control.y - y)) / 3 })}`;
    return `.. controls ${towards(from)} and ${towards(to)} ..`;
  }

  #colour(hex: string): string {
    this.colours.add(hex.slice(1).toUpperCase());
    return `c${hex.slice(1).toUpperCase()}`;
  }

  #optionsOf(shape: Shape): string[] {
    if (shape.kind === 'text') {
      const size = this.points(shape.size);
      return [
        `text=${this.#colour(shape.colour)}`,
        `font=\\fontsize{${size}}{${size}}\\sffamily${shape.isName ? '' : '\\bfseries'}`,
      ];
    }
    const pen = [
      `draw=${this.#colour(shape.stroke)}`,
      `line width=${this.points(shape.width)}`,
      ...(shape.dashed ? ['dashed'] : []),
    ];
    if (shape.kind === 'link') return pen;
    const size = shape.kind === 'circle' ? 2 * shape.radius : 2 * (boundsOf(shape.points).right - centreOf(shape).x);
    const outline = shape.kind === 'circle' ? 'circle' : shape.style === 'attacker' ? 'diamond' : 'rectangle';
    return [outline, `minimum size=${this.points(size)}`, 'inner sep=0pt', ...pen];
  }

  /** The style's name, followed by the options in which this shape differs from it. */
  #styleOf(shape: Shape): string {
    const [options, crowd] = [this.#optionsOf(shape), [] as string[]];
    if (shape.kind !== 'text' && shape.fill) {
      const fill = `fill=${this.#colour(shape.fill)}`;
      if (shape.style === 'person' || shape.style === 'victim') crowd.push(this.#crowdStyle(fill));
      else options.push(fill);
    }
    const usual = this.styles.get(shape.style) ?? options;
    this.styles.set(shape.style, usual);
    return [shape.style, ...crowd, ...options.filter((option) => !usual.includes(option))].join(', ');
  }

  #crowdStyle(fill: string): string {
    if (!this.#crowdColours.includes(fill)) this.#crowdColours.push(fill);
    const name = `crowd colour ${this.#crowdColours.indexOf(fill) + 1}`;
    this.styles.set(name, [fill]);
    return name;
  }
}

/** A whole LaTeX document, whose tikzpicture can also be copied into another. */
export function writeTikz({ box, shapes }: Drawing): string {
  const picture = new Picture(WIDTH_IN_POINTS / (box.right - box.left));
  const isLink = ({ style }: Shape): boolean => style === 'link' || style === 'added link';
  // A link can name only nodes that exist already, so the links come last, on a layer behind the people.
  const commands = shapes.filter((shape) => !isLink(shape)).map((shape) => picture.command(shape));
  const links = shapes.filter(isLink).map((shape) => picture.command(shape));
  const clip = `\\clip ${picture.place({ x: box.left, y: box.top })} rectangle ${picture.place({ x: box.right, y: box.bottom })};`;
  return [
    '% pdfLaTeX sets Latin letters with their accents. For other scripts and emoji it prints "?" and warns: they need',
    '% LuaLaTeX, with \\usepackage{fontspec}\\setsansfont{a font that has them}.',
    '% To use the picture in another document, copy the lines from \\usepackage{tikz,iftex} to \\fi with it.',
    // The class standalone would crop the page too, but a small TeX installation lacks it.
    '\\documentclass{article}',
    `\\usepackage[papersize={${picture.points(box.right - box.left)},${picture.points(box.bottom - box.top)}}, margin=0pt]{geometry}`,
    '\\usepackage{tikz,iftex}',
    '\\usetikzlibrary{backgrounds,shapes.geometric}',
    '\\ifPDFTeX',
    '\\usepackage[T1]{fontenc}',
    '\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{\\usepackage{fix-cm}}',
    ...standInsFor(commands.join('')),
    '\\fi',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    '\\begin{tikzpicture}',
    ...[...picture.colours].map((hex) => `\\definecolor{c${hex}}{HTML}{${hex}}`),
    '% Change a style here to change every shape that has it. The people are the nodes v1, v2 and so on.',
    '\\tikzset{',
    ...[...picture.styles].map(([name, options]) => `  ${name}/.style={${options.join(', ')}},`),
    '}',
    clip,
    ...commands,
    '\\begin{scope}[on background layer]',
    clip,
    ...links,
    '\\end{scope}',
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
