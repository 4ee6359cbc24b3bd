import type { Answer } from '../engine/types';
import { type Options, oneOf, UsageError, wholeNumber } from './arguments';
import { type Input, loadInput } from './input';
import { answerJson, clearProgress, note, noteUnproved, printJson, printTable } from './output';

const LARGEST_SEED = 2 ** 32 - 1;

const ALGORITHMS = {
  max: { paper: 'II', randomized: 'IV' },
  'at-least': { paper: 'I', randomized: 'III' },
  exactly: { paper: 'theorems', greedy: 'V' },
  anonymity: {},
} as const;

type Problem = keyof typeof ALGORITHMS;
type Solver = (input: Input) => Answer & { kLowerBound?: number };

function fastSolver(problem: Problem, options: Options): Solver {
  if (problem === 'max') return ({ engine, request }) => engine.atLeast(request).reduce((_, last) => last);
  if (problem !== 'anonymity') {
    const k = wholeNumber('k', options.k, 1);
    return ({ engine, request }) => engine.fewest({ ...request, problem, k });
  }
  const l = wholeNumber('l', options.l, 1);
  return ({ engine, request }) => {
    const { worst, kLowerBound } = engine.anonymity({ ...request, l });
    return { ...worst, kLowerBound };
  };
}

/** Checks the call before any input is read. */
function chooseSolver(options: Options): Solver {
  const problem = oneOf('problem', options.problem, Object.keys(ALGORITHMS) as Problem[]);
  const published = new Map(Object.entries(ALGORITHMS[problem]));
  const name = oneOf('algorithm', options.algorithm ?? 'fast', ['fast', ...published.keys()]);
  const seed = wholeNumber('seed', options.seed ?? '1', 0, LARGEST_SEED);
  const takesK = problem === 'at-least' || problem === 'exactly';
  for (const [option, used] of [
    ['k', takesK],
    ['l', problem === 'anonymity'],
  ] as const) {
    if (used || options[option] === undefined) continue;
    wholeNumber(option, options[option], 1);
    note(`--problem ${problem} does not use -${option}.`);
  }
  const algorithm = published.get(name);
  if (!algorithm) return fastSolver(problem, options);
  const k = takesK ? wholeNumber('k', options.k ?? (name === 'greedy' ? '1' : undefined), 1) : undefined;
  if (name === 'greedy' && k !== 1) throw new UsageError('The greedy algorithm is only for -k 1.');
  return ({ engine, request }) => engine.published({ ...request, algorithm, k, seed });
}

export async function solve(file: string, options: Options): Promise<void> {
  const solver = chooseSolver(options);
  const input = await loadInput(file, options);
  const answer = solver(input);
  clearProgress();
  if ((options.algorithm ?? 'fast') === 'fast') noteUnproved([answer]);
  const { kLowerBound } = answer;
  const json = { ...answerJson(input.network, answer), k: answer.mu, ...(kLowerBound && { kLowerBound }) };
  const cell = (value: unknown): string => (Array.isArray(value) ? value.join(', ') : String(value ?? '-'));
  if (options.json) printJson(json);
  else printTable(Object.entries(json).map(([name, value]) => [name, cell(value)]));
}
