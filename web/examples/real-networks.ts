// The data are as NetworkX distributes them. Those who collected them are credited in the README.
import type { Edge, Network } from '../model/network';
import packed from './real-networks.json';

function unpack({ names, edges }: { names: string; edges: string }): Network {
  const toEdge = (text: string): Edge => {
    const [first = 0, second = 0] = text.split('-').map(Number);
    return [first, second];
  };
  return { names: names.split(','), edges: edges.split(' ').map(toEdge) };
}

export const KARATE = unpack(packed.karate);
export const FLORENTINE = unpack(packed.florentine);
export const LES_MISERABLES = unpack(packed.lesMiserables);
export const KITE = unpack(packed.kite);
