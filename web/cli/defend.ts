import { formatNumber } from '../i18n/numbers';
import * as library from '../library';
import { type Options, wholeNumber } from './arguments';
import { counted } from './english';
import { loadInput } from './input';
import { clearProgress, print, printJson, printTable } from './output';

export async function defend(file: string, options: Options): Promise<void> {
  const k = wholeNumber('k', options.k ?? '2', 1);
  const { network, shared } = await loadInput(file, options);
  const defence = await library.defend(network, { ...shared, k });
  const { status, added, lowerBound } = defence;
  clearProgress();
  if (options.json) return printJson(defence);
  const least = formatNumber(k);
  if (added.length === 0)
    return print(`Every single attacker leaves crowds of at least ${least}, so no edge is needed.`);
  print(
    `With ${counted(added.length, 'new edge')}, every single attacker leaves crowds of at least ${least}.`,
    status === 'optimal'
      ? 'That is the fewest, proved.'
      : `That is not proved fewest: it takes at least ${formatNumber(lowerBound)}. A longer --time-limit may narrow the gap.`,
    'Two attackers, or planted accounts, may still single somebody out.',
    '',
  );
  printTable(added);
}
