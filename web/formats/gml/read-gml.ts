import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import { DeclaredGraph, type Element, requiredAttribute } from '../network/declared-graph';
import type { Reader } from '../network/reader';
import { decodeEntities } from '../text/entities';
import { nestedTooDeep, unclosedQuote } from '../text/phrases';
import { EXPECTED_VALUE, Scanner } from '../text/scanner';

const KEY = /[\p{L}_][^\s[\]"]*/uy;
const WORD = /[^\s[\]"]+/y;
/** What can come after a string: the end of its line or list, or the next key and the start of its value. */
const AFTER_STRING = /[ \t]*(\n|\]|$)|[ \t]+\w+[ \t]+["[\d-]/y;
/** igraph writes `name`; yEd can leave `label` empty and keep the text under `LabelGraphics`. */
const LABEL_KEYS = ['label', 'name', 'labelgraphics.text'];

const isItem = (key = '') => key === 'node' || key === 'edge';

/** Reads the first graph of a GML file. It builds no tree, so that reading stops as soon as a limit is exceeded. */
export const readGml: Reader = (text, builder) => {
  const scanner = new Scanner(text, /#.*/y, '#');
  const graph = new DeclaredGraph(builder);
  let graphs = 0;

  /** Reads to the end of a list, and returns its values. `path` holds the keys that lead to it, in lower case. */
  function readList(path: readonly string[]): Element['attributes'] {
    if (path.length > LIMITS.nesting) throw nestedTooDeep(scanner.line);
    const isInGraph = path[0] === 'graph' && graphs === 1;
    const values: Record<string, string | undefined> = Object.create(null);
    while (path.length > 0 ? !scanner.take(']') : scanner.peek() !== '') {
      if (scanner.peek() === ']') throw new InputError(msg`This “]” has no matching “[”.`, scanner.line);
      const key = scanner.require(KEY, msg`Expected a GML key.`).toLowerCase();
      const { line } = scanner;
      if (scanner.take('[')) {
        if (path.length === 0 && key === 'graph') graphs++;
        if (isItem(key) && (path.length === 0 || isInGraph)) requireRightPlace(key, path, line);
        const attributes = readList([...path, key]);
        if (key === 'labelgraphics') values['labelgraphics.text'] ??= attributes.text;
        if (isItem(key) && isInGraph && path.length === 1) addItem({ name: key, attributes, line }, graph);
      } else {
        const value = scanner.take('"') ? quotedValue(scanner) : scanner.require(WORD, EXPECTED_VALUE);
        if (isInGraph && key === 'directed' && path.length <= 2 && /^(1|true)$/i.test(value)) builder.markDirected();
        // The first value counts: an attribute called "id" or "Source" is written after the real one.
        values[key] ??= value;
      }
    }
    return values;
  }

  readList([]);
  if (graphs === 0) throw new InputError(msg`This is not GML: it has no “graph [ … ]”.`);
  return { format: 'gml', notes: graph.finish(graphs) };
};

/** A wrong bracket would otherwise hide nodes and links. */
function requireRightPlace(keyword: string, path: readonly string[], line: number): void {
  if (path.length === 0)
    throw new InputError(msg`This “${keyword}” is outside the graph. Is there a “]” too many above it?`, line);
  if (path.length > 1 && (isItem(path[1]) || path.at(-1) === 'graph'))
    throw new InputError(msg`This “${keyword}” is inside another list. Is a “]” missing above it?`, line);
}

function addItem(item: Element, graph: DeclaredGraph): void {
  const { name, attributes, line } = item;
  // Some programs write every number as a real.
  const identity = (key: string) => requiredAttribute(item, key).replace(/^(-?\d+)\.0+$/, '$1');
  if (name === 'edge') return void graph.addLink(identity('source'), identity('target'), line);
  const label = LABEL_KEYS.map((key) => attributes[key]).find((text) => text?.trim());
  const id = label !== undefined && attributes.id === undefined ? label : identity('id');
  graph.addNode({ id, label, line, isGroup: attributes.isgroup === '1' });
}

function quotedValue(scanner: Scanner): string {
  const { text, position } = scanner;
  // GML has no escapes, so a string may end in a backslash; yet some programs write \" for a quote.
  const isEscaped = (quote: number) => {
    AFTER_STRING.lastIndex = quote + 1;
    return text[quote - 1] === '\\' && !AFTER_STRING.test(text);
  };
  let end = text.indexOf('"', position);
  while (end >= 0 && isEscaped(end)) end = text.indexOf('"', end + 1);
  if (end < 0) throw unclosedQuote(scanner.line);
  scanner.moveTo(end + 1);
  return decodeEntities(text.slice(position, end).replaceAll('\\"', '"'));
}
