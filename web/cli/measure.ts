import { namesOf, nodesNamed, requireTwoNodes } from '../model/network';
import { listed, representation } from '../model/words';
import { type Options, UsageError } from './arguments';
import { loadInput } from './input';
import { print, printJson, printTable } from './output';

export async function measure(file: string, options: Options): Promise<void> {
  if (!options.attacker) throw new UsageError('Name at least one attacker: --attacker NAME.');
  const { engine, network, request } = await loadInput(file, options);
  requireTwoNodes(network);
  const attackers = [...new Set(nodesNamed(network, options.attacker))];
  const { mu, classes } = engine.measure({ ...request, attackers });
  const named = classes.map(({ distances, nodes }) => ({ distances, nodes: namesOf(network, nodes) }));
  if (options.json) {
    printJson({ mu, classes: named });
    return;
  }
  print(`Attackers: ${listed(namesOf(network, attackers), 20)}`, `Smallest class: μ = ${mu}`, '');
  const rows = named.map(({ distances, nodes }) => [representation(distances), String(nodes.length), nodes.join(', ')]);
  printTable([['distances', 'size', 'nodes'], ...rows]);
}
