import { representation } from '../i18n/numbers';
import * as library from '../library';
import { type Options, UsageError } from './arguments';
import { listed } from './english';
import { loadInput } from './input';
import { print, printJson, printTable } from './output';

export async function measure(file: string, options: Options): Promise<void> {
  if (!options.attacker) throw new UsageError('Name at least one attacker: --attacker NAME.');
  const { network, shared } = await loadInput(file, options);
  const attackers = [...new Set(options.attacker)];
  const { mu, classes } = await library.measure(network, { ...shared, attackers });
  if (options.json) return printJson({ mu, classes });
  print(`Attackers: ${listed(attackers, 20)}`, `Smallest class: μ = ${mu}`, '');
  const rows = classes.map(({ distances, nodes }) => [
    representation(distances),
    String(nodes.length),
    nodes.join(', '),
  ]);
  printTable([['distances', 'size', 'nodes'], ...rows]);
}
