// What the writers are tried on, both here and in the programs that read our exports.

import type { Drawing } from '../../../web/drawing/shapes';
import type { Edge, Network } from '../../../web/model/network';
import type { Answer, Spectrum } from '../../../web/model/results';

export const LATIN = ['Nguyễn', 'Trương Thị Hở', 'ẤỆỬ ỉ', 'Ọ̀ṣun', 'Łukasz Ðóß', 'Ștefan', 'Lǚ', 'Zoe\u0308', 'Keʻala'];
export const OTHER_SCRIPTS = ['李雷', 'Оля', 'Ζωή', '🌸', '👩‍🔬'];
export const MARKUP = [
  ...['Bo Lind', 'Bo_Lind', 'Bo, Lind', '%top', '%3', '50%_a&b', '&amp;', '<b>x</b>', `say "hi" 'x'`, 'x_{1}^~$#|`'],
  ...['\\N', 'end\\', 'a--b,,c', '=1+1', 'node', 'NA', '007', '7', 'two\nlines'],
];
export const NAMES = [...MARKUP, ...LATIN, ...OTHER_SCRIPTS];

/** A path through all but the last, who is alone. */
export function pathOf(names: readonly string[]): Network {
  return { names, edges: names.slice(2).map((_, node): Edge => [node, node + 1]) };
}

/** The sets grow from row to row, and the last k has no set or has not been searched. */
export function spectrumOf(...sets: number[][]): Spectrum {
  const answers = sets.map(
    (attackers) => ({ status: 'optimal', attackers, size: attackers.length, lowerBound: attackers.length }) as Answer,
  );
  const none = { status: 'none', attackers: [], size: null, lowerBound: null } as Answer;
  return { atLeast: [...answers.slice(0, 1), ...answers.slice(0, -1), none], exactly: answers };
}

export function drawingOf(names: readonly string[]): Drawing {
  const pen = { stroke: '#336699', width: 1 };
  return {
    box: { left: 0, top: 0, right: 600, bottom: 40 * Math.ceil(names.length / 3) + 20 },
    background: '#ffffff',
    shapes: names.flatMap((text, index) => {
      const [x, y] = [100 + 200 * (index % 3), 30 + 40 * Math.floor(index / 3)];
      const [from, to] = [-80, 80].map((offset) => ({ x: x + offset, y: y + 12 }));
      return [
        { kind: 'link', style: 'link', from, to, control: { x, y: y + 20 }, ...pen },
        { kind: 'circle', style: 'person', nodes: [index], at: from, radius: 4, fill: '#ffcc00', ...pen },
        {
          kind: 'text',
          style: 'person name',
          nodes: [index],
          at: { x, y },
          text,
          size: 18,
          colour: '#000000',
          isName: index % 4 > 0,
        },
      ];
    }),
  };
}
