import { namesOf } from '../model/network';
import type { Answer } from '../model/results';
import type * as Api from './api';
import { type Call, namedAnswer, startCall } from './call';
import { oneOf, trueOrFalse, wholeNumber } from './checks';

export const LARGEST_SEED = 2 ** 32 - 1;
export const MOST_BASES = 10_000;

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

/** `spent` is the seconds of the time limit that the answer has taken. */
async function allBases(
  { ask, network, request }: Call,
  { status, attackers: known, mu: k }: Answer,
  spent: number,
): Promise<Pick<Api.Solution, 'bases' | 'basesComplete'>> {
  if (status !== 'optimal' || k === null) return { bases: [], basesComplete: status === 'none' };
  const timeLimit = Math.max(0, request.timeLimit - spent);
  const { bases, complete } = await ask('bases', { ...request, timeLimit, k, known, most: MOST_BASES });
  return { bases: bases.map((basis) => namesOf(network, basis)), basesComplete: complete };
}

export const solve: typeof Api.solve = async (input, options) => {
  const call = startCall(input, options, ['problem', 'k', 'l', 'algorithm', 'seed', 'all']);
  const problem = oneOf('problem', options.problem, Object.keys(PROBLEMS) as Problem[]);
  const { takes } = PROBLEMS[problem];
  const given = options as { k?: number; l?: number; all?: boolean };
  const unused = (['k', 'l'] as const).find((name) => name !== takes && given[name] !== undefined);
  if (unused) throw new TypeError(`The problem ${problem} takes no ${unused}.`);
  const size = takes ? wholeNumber(takes, given[takes], 1) : 1;
  const published = new Map(Object.entries(PROBLEMS[problem].published));
  const name = oneOf('algorithm', options.algorithm ?? 'fast', ['fast', ...published.keys()]);
  if (name === 'greedy' && size !== 1) throw new RangeError('The greedy algorithm is only for k = 1.');
  const seed = wholeNumber('seed', options.seed ?? 1, 0, LARGEST_SEED);
  const all = trueOrFalse('all', given.all ?? false);
  if (all && (problem !== 'exactly' || name !== 'fast'))
    throw new TypeError('The option all is only for the problem exactly, with the algorithm fast.');

  const start = performance.now();
  const algorithm = published.get(name);
  const answer: Answer & { kLowerBound?: number } = algorithm
    ? await call.ask('published', { ...call.request, algorithm, k: size, seed })
    : await solveFast(call, problem, size);
  const { mu, kLowerBound } = answer;
  const bases = all && (await allBases(call, answer, (performance.now() - start) / 1000));
  return { ...namedAnswer(call.network, answer), k: mu, ...(kLowerBound && { kLowerBound }), ...bases };
};
