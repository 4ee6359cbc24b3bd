import type { Point } from '../model/network';
import type { Course, Drawing, Pen, Shape } from '../model/shapes';

/** A picture this wide fits the text of an A4 page. */
const WIDTH_IN_POINTS = 420;
/** TeX cannot count much further, in points. Nodes this far out are clipped away in any case. */
const FARTHEST = 8000;

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  "'": '\\textquotesingle{}',
  '-': '-{}',
  '∞': '$\\infty$',
};

function asTex(text: string): string {
  return text
    .replace(/[\p{Cc}\s]/gu, ' ')
    .replace(/[\\~^<>|"`'∞#$%&_{}-]/g, (special) => ESCAPES[special] ?? `\\${special}`);
}

/** A whole LaTeX document, whose tikzpicture can also be copied into another. */
export function writeTikz({ box, shapes }: Drawing): string {
  const scale = WIDTH_IN_POINTS / (box.right - box.left);
  const points = (pixels: number): string => `${(pixels * scale).toFixed(2)}pt`;
  const colours = new Set<string>();
  function colour(hex: string): string {
    colours.add(hex.slice(1).toUpperCase());
    return `c${hex.slice(1).toUpperCase()}`;
  }
  function place({ x, y }: Point): string {
    const shrink = Math.min(1, FARTHEST / (scale * Math.hypot(x, y)));
    return `(${points(x * shrink)},${points(-y * shrink)})`;
  }
  const pen = ({ stroke, width, dashed, fill }: Pen): string =>
    `\\draw[draw=${colour(stroke)}, line width=${points(width)}${dashed ? ', dashed' : ''}${fill ? `, fill=${colour(fill)}` : ''}]`;
  function way({ from, to, control }: Course): string {
    if (!control) return '--';
    // TikZ has cubic curves only. A quadratic one has its two control points two thirds of the way to its own.
    const towards = ({ x, y }: Point): string => place({ x: (x + 2 * control.x) / 3, y: (y + 2 * control.y) / 3 });
    return `.. controls ${towards(from)} and ${towards(to)} ..`;
  }
  function command(shape: Shape): string {
    if (shape.kind === 'circle') return `${pen(shape)} ${place(shape.at)} circle (${points(shape.radius)});`;
    if (shape.kind === 'polygon') return `${pen(shape)} ${shape.points.map(place).join(' -- ')} -- cycle;`;
    if (shape.kind === 'link') return `${pen(shape)} ${place(shape.from)} ${way(shape)} ${place(shape.to)};`;
    const font = `\\fontsize{${points(shape.size)}}{${points(shape.size)}}\\sffamily${shape.isName ? '' : '\\bfseries'}`;
    return `\\node[text=${colour(shape.colour)}, font=${font}] at ${place(shape.at)} {${asTex(shape.text)}};`;
  }
  const commands = shapes.map(command);
  return [
    '% Names in scripts other than Latin, and emoji, need LuaLaTeX and a font that has them.',
    '\\documentclass[tikz]{standalone}',
    '\\usepackage{iftex}',
    '\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi',
    '\\begin{document}',
    '\\begin{tikzpicture}',
    ...[...colours].map((hex) => `\\definecolor{c${hex}}{HTML}{${hex}}`),
    `\\clip ${place({ x: box.left, y: box.top })} rectangle ${place({ x: box.right, y: box.bottom })};`,
    ...commands,
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
