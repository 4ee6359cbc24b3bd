import * as library from '../library';
import { counted } from '../model/words';
import type { Options } from './arguments';
import { loadInput } from './input';
import { clearProgress, print, printJson, printTable } from './output';

export async function defend(file: string, options: Options): Promise<void> {
  const { network, shared } = await loadInput(file, options);
  const { added, lowerBound } = await library.defend(network, shared);
  clearProgress();
  if (options.json) return printJson({ added, lowerBound });
  if (added.length === 0) return print('No single attacker singles anybody out, so no edge is needed.');
  print(
    `With ${counted(added.length, 'new edge')} (the lower bound is ${lowerBound}), no single attacker singles anybody out.`,
    'Two attackers, or planted accounts, still may.',
    '',
  );
  printTable(added);
}
