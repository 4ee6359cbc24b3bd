import type { Answer } from '../model/results';
import type * as Api from './api';
import { type Call, namedAnswer, startCall } from './call';
import { oneOf, wholeNumber } from './checks';

export const LARGEST_SEED = 2 ** 32 - 1;

/** The number that each problem takes, and the paper's algorithms for it. `fast` solves them all. */
export const PROBLEMS = {
  max: { takes: undefined, published: { paper: 'II', randomized: 'IV' } },
  'at-least': { takes: 'k', published: { paper: 'I', randomized: 'III' } },
  exactly: { takes: 'k', published: { paper: 'theorems', greedy: 'V' } },
  anonymity: { takes: 'l', published: {} },
} as const;
export type Problem = keyof typeof PROBLEMS;

/** `size` is the problem's k or ℓ. */
async function solveFast(
  { ask, search, request }: Call,
  problem: Problem,
  size: number,
): Promise<Answer & { kLowerBound?: number }> {
  if (problem === 'max') return (await ask('atLeast', request)).reduce((_, last) => last);
  if (problem !== 'anonymity') return search('fewest', { ...request, problem, k: size });
  const { worst, kLowerBound } = await search('anonymity', { ...request, l: size });
  return { ...worst, kLowerBound };
}

export const solve: typeof Api.solve = async (input, options) => {
  const call = startCall(input, options, ['problem', 'k', 'l', 'algorithm', 'seed']);
  const problem = oneOf('problem', options.problem, Object.keys(PROBLEMS) as Problem[]);
  const { takes } = PROBLEMS[problem];
  const sizes = options as { k?: number; l?: number };
  const unused = (['k', 'l'] as const).find((name) => name !== takes && sizes[name] !== undefined);
  if (unused) throw new TypeError(`The problem ${problem} takes no ${unused}.`);
  const size = takes ? wholeNumber(takes, sizes[takes], 1) : 1;
  const published = new Map(Object.entries(PROBLEMS[problem].published));
  const name = oneOf('algorithm', options.algorithm ?? 'fast', ['fast', ...published.keys()]);
  if (name === 'greedy' && size !== 1) throw new RangeError('The greedy algorithm is only for k = 1.');
  const seed = wholeNumber('seed', options.seed ?? 1, 0, LARGEST_SEED);

  const algorithm = published.get(name);
  const answer: Answer & { kLowerBound?: number } = algorithm
    ? await call.ask('published', { ...call.request, algorithm, k: size, seed })
    : await solveFast(call, problem, size);
  const { mu, kLowerBound } = answer;
  return { ...namedAnswer(call.network, answer), k: mu, ...(kLowerBound && { kLowerBound }) };
};
