import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Note } from '../network/reader';
import { namedEnds } from '../table/header-words';
import { isNodeTable } from '../table/node-table';
import type { Sheets } from '../table/roles';
import { excerpt } from '../text/phrases';
import { walkXml } from '../xml/walk-xml';
import { dateStylesIn, sharedStringsIn, sheetAsText } from './sheet';

export interface Sheet {
  /** Its cells, separated by tabs. A line has the number of its row. */
  readonly text: string;
  /** The sheet that lists the nodes, if there is one. */
  readonly nodes: string | undefined;
  readonly notes: readonly Note[];
  readonly doubts: readonly Note[];
  readonly sheets: Sheets;
}

/** NodeXL has a row of group titles, such as "Visual Properties", above its headings. */
const GROUP_TITLES = /^\t.*(?=\n"?Vertex( 1")?\t)/;

export const isNamedAsLinks = (name: string): boolean => /^(edge(s|list)?|links?|ties)(?![a-z])/i.test(name);

export function isHeadedAsLinks(text: string): boolean {
  const rows = text.trimStart().split('\n', 3);
  return rows.some((row) => namedEnds(row.split(/[\t,;]/, 50))?.isCertain);
}

/** Takes the sheet that is asked for, or the one that is named or headed as a list of links, or the first. */
export function readWorkbook(files: ReadonlyMap<string, Uint8Array>, sheetNumber: number | undefined): Sheet {
  const part = (path: string) => new TextDecoder().decode(files.get(path));
  const stringsPath = [...files.keys()].find((path) => /sharedStrings\.xml$/i.test(path));
  const strings = stringsPath ? sharedStringsIn(part(stringsPath)) : [];
  const listed = listSheets(part('xl/workbook.xml'), part('xl/_rels/workbook.xml.rels'));
  if (listed.some(({ path }) => !files.has(path)))
    throw new InputError(msg`The workbook is damaged: a sheet is missing.`);
  const dateStyles = files.has('xl/styles.xml') ? dateStylesIn(part('xl/styles.xml')) : [];
  const dayZero = Date.parse(/date1904="(1|true)"/.test(part('xl/workbook.xml')) ? '1904-01-01' : '1899-12-30');
  const book = { strings, dateStyles, dayZero, characters: 0 };
  const sheets = listed
    .map((sheet, index) => ({ ...sheet, number: index + 1, ...sheetAsText(part(sheet.path), book) }))
    .map((sheet) => ({ ...sheet, text: sheet.text.replace(GROUP_TITLES, '') }))
    .filter(({ text }) => text.trim() !== '');

  const shown = sheets.filter(({ isHidden }) => !isHidden);
  const others = shown.filter(({ text }) => !isNodeTable(text));
  const likeliest =
    shown.find(({ name }) => isNamedAsLinks(name)) ??
    shown.find(({ text }) => isHeadedAsLinks(text)) ??
    // A sheet of instructions has one column.
    others.find(({ text }) => text.includes('\t'));
  const sheet = sheetNumber
    ? sheets.find(({ number }) => number === sheetNumber)
    : (likeliest ?? others[0] ?? shown[0] ?? sheets[0]);
  if (!sheet)
    throw new InputError(
      sheetNumber ? msg`The workbook has no cells in sheet ${sheetNumber}.` : msg`The workbook has no cells.`,
    );
  const names = Object.fromEntries(sheets.map(({ number, name }) => [number, name]));
  const nodes = shown.find((other) => other !== sheet && isNodeTable(other.text))?.text;
  const unread = sheets.length - (nodes ? 2 : 1);
  const notes = [
    unread > 0 &&
      msg`sheet ${{ name: excerpt(sheet.name) }} read, ${plural(unread, { one: '# other', other: '# others' })} left out`,
  ];
  const failed = msg`${plural({ count: sheet.failedCells }, { one: '# formula has no value, and was', other: '# formulas have no value, and were' })} read as empty. Open the workbook in a spreadsheet program, and save it again.`;
  return {
    text: sheet.text,
    nodes,
    notes,
    doubts: [sheet.failedCells > 0 && failed],
    sheets: { names, shown: sheet.number },
  };
}

function listSheets(workbook: string, relations: string): { name: string; path: string; isHidden: boolean }[] {
  const pathOfId = new Map<string | undefined, string>();
  walkXml(relations, {
    open: ({ attributes: { Id, Target = '' } }) =>
      pathOfId.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets = new Map<string, { name: string; path: string; isHidden: boolean }>();
  walkXml(workbook, {
    open({ name, attributes }) {
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const path = pathOfId.get(id) ?? '';
      sheets.set(path, { name: attributes.name ?? '', path, isHidden: /hidden/i.test(attributes.state ?? '') });
    },
  });
  return [...sheets.values()];
}
