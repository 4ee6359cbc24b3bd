import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { type Network, nameOf } from '../../model/network';
import { NetworkBuilder } from '../network/network-builder';
import { requireSizeWithinLimit } from '../text/decode';
import { excerpt } from '../text/phrases';
import { jsonString } from '../text/string-escapes';
import { linesOf } from '../text/text-lines';
import { namesOnLine, SEPARATORS } from './edit-line';

const NEEDS_QUOTES = /^[\s#]|\s$|\s#|[",\p{Cc}\p{Cs}\u2028\u2029\ufeff]|^```/u;

/** One link a line, as “Ines, Omar”, and then the lone nodes. */
export function toEditText(network: Network): string {
  return linesOfNetwork(network, ', ').join('\n');
}

/** Nodes are in the order in which the text names them. A repeated link counts once. */
export function parseEditText(text: string): Network {
  requireSizeWithinLimit(text);
  const builder = new NetworkBuilder();
  let isEmpty = true;
  for (const { content, number: line } of linesOf(text.replace(/\r\n?/g, '\n'))) {
    const [source, target] = namesOnLine(content, line);
    if (source === undefined) continue;
    if (source === target) throw new InputError(msg`${{ name: excerpt(source) }} is linked to itself.`, line);
    isEmpty = false;
    const node = builder.node(source, line);
    if (target !== undefined) builder.link(node, builder.node(target, line), line);
  }
  return isEmpty ? { names: [], edges: [] } : builder.finish().network;
}

/** One line for each link, then one for each lone node, quoted where `namesOnLine` needs it. */
export function linesOfNetwork(network: Network, separator: string): string[] {
  const isSplitAtSpaces = separator === ' ';
  const written = (name: string, isSpaceASeparator: boolean) => {
    const splits = isSpaceASeparator && SEPARATORS.some((pattern) => name.search(pattern) >= 0);
    return splits || NEEDS_QUOTES.test(name) ? jsonString(name) : name;
  };
  const ends = network.names.map((name) => written(name, isSplitAtSpaces));
  return rowsOfNetwork(network).map(([first, second]) =>
    second === undefined ? written(nameOf(network, first), true) : `${ends[first]}${separator}${ends[second]}`,
  );
}

/** The links, then each node that has none. */
export function rowsOfNetwork({ names, edges }: Network): (readonly [number, number?])[] {
  const linked = new Uint8Array(names.length);
  for (const [first, second] of edges) linked[first] = linked[second] = 1;
  return [...edges, ...names.flatMap((_, node) => (linked[node] ? [] : [[node] as const]))];
}
