import { toGraph } from '../engine/types';
import { FORMAT_NAMES } from '../formats/format-names';
import { translate, verbatim } from '../i18n/translate';
import { InputError } from '../model/errors';
import { keepNodes } from '../model/network';
import type * as Api from './api';
import { client } from './ask';
import { oneOf, requireOptions, trueOrFalse, wrongType } from './checks';

function contentOf(name: string, value: unknown): string | Uint8Array {
  if (typeof value === 'string') return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  throw wrongType(name, 'a string, a Uint8Array or an ArrayBuffer', value);
}

function columnsOf(columns: unknown): string[] | undefined {
  if (columns === undefined) return undefined;
  const isColumn = (column: unknown): boolean => typeof column === 'string' || Number.isInteger(column);
  if (Array.isArray(columns) && columns.length >= 2 && columns.every(isColumn)) return columns.map(String);
  throw wrongType('columns', 'an array of two or more headings or numbers', columns);
}

export const read: typeof Api.read = async (input, options = {}) => {
  const links = contentOf('The input', input);
  requireOptions(options, ['format', 'encoding', 'columns', 'nodes', 'largestComponent']);
  const { format, nodes, encoding } = options;
  if (encoding !== undefined && typeof encoding !== 'string') throw wrongType('encoding', 'a string', encoding);
  if (format !== undefined && !/^sheet-\d+$/.test(format)) {
    oneOf('format', format, [...FORMAT_NAMES, 'sheet-N']);
  }
  const keepsLargest = trueOrFalse('largestComponent', options.largestComponent ?? false);
  const ask = client();
  const reading = await ask('read', {
    input: nodes === undefined ? links : [contentOf('nodes', nodes), links],
    format,
    encoding,
    choices: { columns: columnsOf(options.columns) },
  });
  if ('refusal' in reading)
    throw new InputError(verbatim(`${translate(reading.refusal)} The option “columns” chooses columns.`));
  const { network, summary, doubts } = reading;
  const [largest = [], ...others] = keepsLargest ? await ask('components', { graph: toGraph(network) }) : [];
  const { names, edges } = others.length > 0 ? keepNodes(network, largest) : network;
  return { names, edges, summary: translate(summary), doubts: doubts.map(translate) };
};
