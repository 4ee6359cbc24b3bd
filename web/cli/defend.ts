import { WRITE_FORMATS, type WriteFormat, writeNetwork } from '../formats/write';
import { formatDecimal, formatNumber, percent } from '../i18n/numbers';
import * as library from '../library';
import type { Defence, DefendOptions } from '../library/api';
import { METHOD_OPTIONS, type Method } from '../library/defend';
import { LARGEST_SEED } from '../library/solve';
import type { Edge, Network } from '../model/network';
import { decimal, flag, type Options, oneOf, UsageError, wholeNumber } from './arguments';
import { counted } from './english';
import { loadInput } from './input';
import { clearProgress, note, print, printJson, printTable } from './output';

/** Checks the call before any input is read. */
function defenceOf(options: Options): DefendOptions {
  const method = oneOf('method', options.method ?? 'distances', Object.keys(METHOD_OPTIONS) as Method[]);
  const taken: readonly string[] = METHOD_OPTIONS[method];
  const stray = (['k', 'l', 'epsilon'] as const).find((name) => options[name] !== undefined && !taken.includes(name));
  if (stray) throw new UsageError(`--method ${method} has no option ${flag(stray)}.`);
  const seed = options.seed === undefined ? undefined : wholeNumber('seed', options.seed, 0, LARGEST_SEED);
  if (method === 'noise')
    return { method, seed, epsilon: decimal('epsilon', options.epsilon, 'a number that is 0 or more') };
  const l = method === 'distances' ? wholeNumber('l', options.l ?? '1', 1) : undefined;
  return { method, seed, k: wholeNumber('k', options.k ?? '2', 1), l };
}

/** What the defence achieves, and what it does not. */
function promiseOf({ method, k = 2, l = 1, epsilon }: DefendOptions): [achieved: string, limit: string] {
  const least = formatNumber(k);
  if (method === 'noise') return [`the links are ${epsilon}-differentially private`, 'People may still be recognised.'];
  if (method === 'degree')
    return [`every degree occurs at least ${least} times`, 'An attacker who knows more may still single somebody out.'];
  if (method === 'symmetry')
    return [
      `every orbit has at least ${least} nodes`,
      'Attackers who know their own nodes may still single somebody out.',
    ];
  return l === 1
    ? [
        `every single attacker leaves crowds of at least ${least}`,
        'Two attackers, or planted accounts, may still single somebody out.',
      ]
    : [
        `up to ${l} attackers leave crowds of at least ${least}`,
        'More attackers, or planted accounts, may still single somebody out.',
      ];
}

/** The edges are in the order of their nodes, so that their order does not show which are false. */
function releasedNetwork({ names: given, edges }: Network, { added, removed, falsePeople }: Defence): Network {
  const names = [...given, ...falsePeople];
  const numbers = new Map(names.map((name, node) => [name, node]));
  const keyOf = ([first, second]: Edge) => Math.min(first, second) * names.length + Math.max(first, second);
  const keysOf = (pairs: readonly [string, string][]) =>
    pairs.map(([first, second]) => keyOf([numbers.get(first) ?? 0, numbers.get(second) ?? 0]));
  const gone = new Set(keysOf(removed));
  const keys = [...edges.map(keyOf).filter((key) => !gone.has(key)), ...keysOf(added)].sort((a, b) => a - b);
  return { names, edges: keys.map((key) => [Math.floor(key / names.length), key % names.length]) };
}

function printDefence(
  settings: DefendOptions,
  { status, added, removed, falsePeople, lowerBound, cost }: Defence,
): void {
  const [achieved, limit] = promiseOf(settings);
  const isNoise = settings.method === 'noise';
  const changes = [
    counted(added.length, 'new edge'),
    ...(isNoise ? [counted(removed.length, 'removed edge')] : []),
    ...(falsePeople.length > 0 ? [counted(falsePeople.length, 'false node')] : []),
  ];
  if (changes.length === 1 && added.length === 0)
    return void print(`${achieved.replace(/^./, (first) => first.toUpperCase())}, so no edge is needed.`);
  const unproved =
    lowerBound > 0
      ? `That is not proved fewest: it takes at least ${formatNumber(lowerBound)}. A longer --time-limit may narrow the gap.`
      : 'That is not proved fewest.';
  const change = ({ before, after }: Defence['cost']['clustering']) =>
    `${formatDecimal(before, 2)} to ${formatDecimal(after, 2)}`;
  print(
    `With ${changes.join(' and ')}, ${achieved}.`,
    ...(isNoise ? [] : [status === 'optimal' ? 'That is the fewest, proved.' : unproved]),
    limit,
    `Cost: ${percent(cost.realShare)} of the published edges are real. The mean distance goes from ${change(cost.meanDistance)}, and the clustering from ${change(cost.clustering)}. Of the ${cost.centralCount} most central nodes, ${cost.centralKept} stay so.`,
    '',
  );
  printTable(isNoise ? [...added.map((edge) => ['+', ...edge]), ...removed.map((edge) => ['-', ...edge])] : added);
}

export async function defend(file: string, options: Options): Promise<void> {
  const settings = defenceOf(options);
  const format =
    options.to === undefined ? undefined : oneOf('to', options.to, Object.keys(WRITE_FORMATS) as WriteFormat[]);
  if (format && options.json)
    throw new UsageError('Give --to or --json, not both. --to json prints the released network as JSON.');
  const { network, shared } = await loadInput(file, options);
  const defence = await library.defend(network, { ...shared, ...settings });
  clearProgress();
  if (settings.method === 'noise' && settings.seed !== undefined)
    note('Whoever knows the seed can undo the noise. Leave out --seed for a real release.');
  if (format) process.stdout.write(writeNetwork(releasedNetwork(network, defence), format));
  else if (options.json) printJson(defence);
  else printDefence(settings, defence);
}
