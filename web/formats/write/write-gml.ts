import type { Network } from '../../model/network';
import { encodeEntities } from '../text/entities';

/** GML is ASCII, and has entities for all else. */
const NOT_PLAIN = /[^ -~]|["&\\]/gu;

export function writeGml({ names, edges }: Network): string[] {
  return [
    'graph [',
    '  directed 0',
    ...names.map((name, id) => `  node [ id ${id} label "${encodeEntities(name, NOT_PLAIN)}" ]`),
    ...edges.map(([source, target]) => `  edge [ source ${source} target ${target} ]`),
    ']',
  ];
}
