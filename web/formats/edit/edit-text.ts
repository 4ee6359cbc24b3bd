import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Network } from '../../model/network';
import { NetworkBuilder } from '../network/network-builder';
import { requireSizeWithinLimit } from '../text/decode';
import { excerpt } from '../text/phrases';
import { linesOf } from '../text/text-lines';
import { linesOfNetwork, namesOnLine } from './edit-line';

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
