import type { Point } from '../model/network';
import { asTex } from '../model/tex-text';
import type { Drawing, LinkPath, Pen, Shape } from './shapes';
import { standInsFor } from './tex-characters';

/** A picture this wide fits the text of an A4 page. */
const WIDTH_IN_POINTS = 420;
/** TeX cannot count much further, in points. Nodes this far out are clipped away in any case. */
const FARTHEST = 8000;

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
  function way({ from, to, control }: LinkPath): string {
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
    '% pdfLaTeX sets Latin letters with their accents. For other scripts and emoji it prints "?" and warns: they need',
    '% LuaLaTeX, with \\usepackage{fontspec}\\setsansfont{a font that has them}.',
    '% To use the picture in another document, copy the lines from \\usepackage{tikz,iftex} to \\fi with it.',
    // The class standalone would crop the page too, but a small TeX installation lacks it.
    '\\documentclass{article}',
    `\\usepackage[papersize={${points(box.right - box.left)},${points(box.bottom - box.top)}}, margin=0pt]{geometry}`,
    '\\usepackage{tikz,iftex}',
    '\\ifPDFTeX',
    '\\usepackage[T1]{fontenc}',
    '\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{\\usepackage{fix-cm}}',
    ...standInsFor(commands.join('')),
    '\\fi',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    '\\begin{tikzpicture}',
    ...[...colours].map((hex) => `\\definecolor{c${hex}}{HTML}{${hex}}`),
    `\\clip ${place({ x: box.left, y: box.top })} rectangle ${place({ x: box.right, y: box.bottom })};`,
    ...commands,
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
