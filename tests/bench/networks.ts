import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toGraph } from '../../web/engine/types';
import { largestComponent } from '../web/cases';
import { engine } from './measuring';

/** The largest component of each network in the folder, by rising size. Of those that are alike in size, one. */
export function networksIn(folder) {
  const bySize = new Map();
  for (const file of existsSync(folder) ? readdirSync(folder).sort() : []) {
    if (/\.(md|tsv)$/.test(file)) continue;
    try {
      const network = largestComponent(engine, join(folder, file));
      const size = `${network.names.length} ${network.edges.length}`;
      if (!bySize.has(size)) bySize.set(size, { file, network, graph: toGraph(network) });
    } catch (error) {
      console.log(`${file} is left out: ${error.message}`);
    }
  }
  return [...bySize.values()].sort((first, second) => first.graph.nodeCount - second.graph.nodeCount);
}
