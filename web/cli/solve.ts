import { formatNumber } from '../i18n/numbers';
import * as library from '../library';
import type { SolveOptions } from '../library/api';
import { LARGEST_SEED, MOST_BASES, PROBLEMS, type Problem } from '../library/solve';
import { type Options, oneOf, UsageError, wholeNumber } from './arguments';
import { counted } from './english';
import { loadInput } from './input';
import { clearProgress, countUnproved, note, noteUnproved, printJson, printTable } from './output';

/** Checks the call before any input is read. */
function questionOf(options: Options): SolveOptions {
  const problem = oneOf('problem', options.problem, Object.keys(PROBLEMS) as Problem[]);
  const { takes, published } = PROBLEMS[problem];
  const algorithm = oneOf('algorithm', options.algorithm ?? 'fast', ['fast', ...Object.keys(published)]);
  const seed = wholeNumber('seed', options.seed ?? '1', 0, LARGEST_SEED);
  for (const option of ['k', 'l'] as const) {
    if (option === takes || options[option] === undefined) continue;
    wholeNumber(option, options[option], 1);
    note(`--problem ${problem} does not use -${option}.`);
  }
  const size = takes && wholeNumber(takes, options[takes] ?? (algorithm === 'greedy' ? '1' : undefined), 1);
  if (algorithm === 'greedy' && size !== 1) throw new UsageError('The greedy algorithm is only for -k 1.');
  if (options.all && (problem !== 'exactly' || algorithm !== 'fast'))
    throw new UsageError('--all is only for --problem exactly, with the algorithm fast.');
  return { problem, algorithm, seed, all: options.all, ...(takes && { [takes]: size }) } as SolveOptions;
}

export async function solve(file: string, options: Options): Promise<void> {
  const question = questionOf(options);
  const { network, shared } = await loadInput(file, options);
  const solution = await library.solve(network, { ...shared, ...question });
  clearProgress();
  if (question.algorithm === 'fast') noteUnproved(countUnproved([solution]));
  const cell = (value: unknown): string => (Array.isArray(value) ? value.join(', ') : String(value ?? '-'));
  const { bases = [], ...fields } = solution;
  if (bases.length > 0 && !solution.basesComplete) {
    note(
      bases.length === MOST_BASES
        ? `The list stops at its limit of ${formatNumber(MOST_BASES)} bases.`
        : `The search stopped after it had listed ${counted(bases.length, 'set')}. There may be more bases, and a longer --time-limit may help.`,
    );
  }
  if (options.json) return printJson(solution);
  const rows = [...Object.entries(fields), ...bases.map((basis, index) => [`basis ${index + 1}`, basis] as const)];
  printTable(rows.map(([name, value]) => [name, cell(value)]));
}
