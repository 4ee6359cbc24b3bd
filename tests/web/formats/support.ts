import { readNetwork } from '../../../web/formats/read';
import { InputError } from '../../../web/model/errors';
import type { Network } from '../../../web/model/network';

export function namedEdges({ names, edges }: Network): string[][] {
  return edges.map((ends) => ends.map((end) => names[end] ?? ''));
}

/** The links in the order read, then the nodes that have none: "a~b b~c d". */
export function sketch(input: string | Uint8Array, format?: string): string {
  const { network } = readNetwork(input, format);
  const linked = new Set(network.edges.flat());
  const lone = network.names.filter((_, index) => !linked.has(index));
  return [...namedEdges(network).map((ends) => ends.join('~')), ...lone].join(' ');
}

/** The InputError that reading gives. Any other outcome fails the test. */
export function refusal(input: string | Uint8Array, format?: string): InputError {
  try {
    throw new Error(`Read as ${sketch(input, format)}`);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
