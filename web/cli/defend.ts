import { namesOf } from '../model/network';
import { counted } from '../model/words';
import type { Options } from './arguments';
import { loadInput } from './input';
import { clearProgress, print, printJson, printTable } from './output';

export async function defend(file: string, options: Options): Promise<void> {
  const { engine, network, request } = await loadInput(file, options);
  const { added, lowerBound } = engine.defend(request);
  clearProgress();
  const named = added.map((edge) => namesOf(network, edge));
  if (options.json) return printJson({ added: named, lowerBound });
  if (added.length === 0) return print('No single attacker singles anybody out, so no edge is needed.');
  print(
    `With ${counted(added.length, 'new edge')} (the lower bound is ${lowerBound}), no single attacker singles anybody out.`,
    'Two attackers, or planted accounts, still may.',
    '',
  );
  printTable(named);
}
