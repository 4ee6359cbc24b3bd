import { formatNumber } from '../i18n/numbers';
import * as library from '../library';
import { MOST_ATTACKERS } from '../library/risk';
import { type Options, wholeNumber } from './arguments';
import { counted } from './english';
import { loadInput } from './input';
import { clearProgress, note, printJson, printTable } from './output';

export async function risk(file: string, options: Options): Promise<void> {
  const l = wholeNumber('l', options.l ?? '3', 1, MOST_ATTACKERS);
  const { network, shared } = await loadInput(file, options);
  const risks = await library.risk(network, { ...shared, l });
  clearProgress();
  const { degree, neighbourDegrees, neighbourhood, structure } = risks.passive;
  const rows = [
    ['knows the degree', degree],
    ["knows the neighbours' degrees", neighbourDegrees],
    ['knows the neighbourhood', neighbourhood],
    ['knows the whole structure', structure],
    ...risks.active.map((found, at) => [counted(at + 1, 'active attacker'), found] as const),
  ] as const;
  if (rows.some(([, { undecided }]) => undecided.length > 0))
    note('The search stopped with some nodes undecided. A longer --time-limit may help.');
  if (options.json) return printJson(risks);
  printTable([
    ['attacker', `singled out, of ${formatNumber(risks.nodes)}`, 'undecided'],
    ...rows.map(([name, found]) => [name, formatNumber(found.singledOut.length), formatNumber(found.undecided.length)]),
  ]);
}
