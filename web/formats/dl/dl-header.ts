import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { MatrixShape } from '../matrix/entries';
import { tooManyNodes } from '../network/network-builder';
import { excerpt } from '../text/phrases';
import { lineAt } from '../text/text-lines';

/** The rows or the columns. */
export interface DlAxis {
  count?: number;
  labels: string[];
  /** The same labels with one label per line. They are used if their number is the declared one. */
  readonly lineLabels: string[];
  isEmbedded: boolean;
}

export interface DlHeader {
  readonly rows: DlAxis;
  readonly columns: DlAxis;
  layout: MatrixShape['part'] | 'edgelist' | 'nodelist' | 'countedlist';
  isTwoMode: boolean;
  hasDiagonal: boolean;
  matrices: number;
}

const LAYOUTS: readonly (readonly [RegExp, DlHeader['layout']])[] = [
  [/^(full(matrix)?|fm)$/, 'full'],
  [/^(lower(half)?|lh)$/, 'lower'],
  [/^(upper(half)?|uh)$/, 'upper'],
  [/^(edgelist|el)[12]?$/, 'edgelist'],
  [/^(nodelist|nl)[12]?$/, 'nodelist'],
  [/^(nodelist|nl)1b$/, 'countedlist'],
];
const QUOTED = /"[^"\n]*"/.source;
const SETTING = /(n[rcm]?|format|diagonal)(?:\s*=\s*|[\s,]+)(\w+)/.source;
const LABELS = /(?:(row|col|column|matrix|level)\s+)?labels?\s*(:|(?:=\s*)?embedded:?)/.source;
const PHRASE = new RegExp(`${QUOTED}|${SETTING}|${LABELS}|(data\\s*:|data[ \\t]*$)|[^\\s,]+`, 'gim');

/** Reads what stands between “DL” and “DATA:”, and says where the data start. */
export function readDlHeader(text: string): { header: DlHeader; dataStart: number } {
  const opening = /^[ \t]*dl\b/im.exec(text);
  if (!opening) throw new InputError(msg`This is not UCINET DL: it does not start with “DL”.`);
  const rows: DlAxis = { labels: [], lineLabels: [], isEmbedded: false };
  const columns: DlAxis = { labels: [], lineLabels: [], isEmbedded: false };
  const header: DlHeader = { rows, columns, layout: 'full', isTwoMode: false, hasDiagonal: true, matrices: 1 };
  const phrases = new RegExp(PHRASE);
  phrases.lastIndex = opening.index + opening[0].length;
  let labelled: DlAxis[] | undefined;
  let labelEnd = 0;
  for (const match of text.matchAll(phrases)) {
    const [phrase, key, value = '', owner, mark, data] = match;
    const line = () => lineAt(text, match.index);
    if (data && (data.endsWith(':') || !labelled)) {
      for (const axis of [rows, columns]) if (axis.lineLabels.length === axis.count) axis.labels = axis.lineLabels;
      return { header, dataStart: match.index + phrase.length };
    }
    // Inside a list of labels, “N 5” is two labels and not a setting.
    if (key && (!labelled || phrase.includes('=') || key.length > 2)) {
      applySetting(header, key.toLowerCase(), value.toLowerCase(), line);
    } else if (mark) {
      const axes =
        owner === undefined ? [rows, columns] : /^r/i.test(owner) ? [rows] : /^c/i.test(owner) ? [columns] : [];
      if (mark === ':') labelled = axes;
      else for (const axis of axes) axis.isEmbedded = true;
    } else if (!labelled)
      throw new InputError(msg`${{ word: excerpt(phrase) }} is not a keyword of UCINET DL.`, line());
    else if (/^embedded:?$/i.test(phrase)) for (const axis of labelled) axis.isEmbedded = true;
    else {
      const labels = phrase.startsWith('"') ? [phrase.replaceAll('"', '')] : phrase.split(/[\s,]+/);
      const continues = /^ +$/.test(text.slice(labelEnd, match.index));
      labelEnd = match.index + phrase.length;
      for (const axis of labelled) {
        axis.lineLabels.push([...(continues ? axis.lineLabels.splice(-1) : []), ...labels].join(' '));
        if (axis.labels.push(...labels) > LIMITS.nodes) throw tooManyNodes(line());
      }
    }
  }
  throw new InputError(msg`This UCINET DL file has no “DATA:”. Is it cut short?`);
}

function applySetting(header: DlHeader, key: string, value: string, line: () => number): void {
  if (key === 'diagonal') header.hasDiagonal = !/^(absent|no)/.test(value);
  else if (key === 'format') {
    const layout = LAYOUTS.find(([names]) => names.test(value))?.[1];
    const format = excerpt(value);
    if (!layout) throw new InputError(msg`The DL format ${format} cannot be read. Export a full matrix.`, line());
    header.layout = layout;
    header.isTwoMode = value.endsWith('2') || (header.isTwoMode && !/1b?$/.test(value));
  } else if (!/^\d+$/.test(value))
    throw new InputError(msg`Expected a number after ${{ keyword: excerpt(key) }}.`, line());
  else if (key === 'nm') header.matrices = Number(value);
  else {
    if (Number(value) > LIMITS.nodes) throw tooManyNodes(line());
    if (key !== 'nc') header.rows.count = Number(value);
    if (key !== 'nr') header.columns.count = Number(value);
    header.isTwoMode ||= key !== 'n';
  }
}
