import type { Answer } from '../engine/types';
import { type Options, oneOf, wholeNumber } from './arguments';
import { loadInput } from './input';
import { answerJson, clearProgress, printJson, printTable } from './output';

const NONE: Answer = { status: 'none', size: null, lowerBound: null, attackers: [], mu: null };

export async function solve(file: string, options: Options): Promise<void> {
  const problem = oneOf('problem', options.problem, ['max', 'at-least']);
  const k = problem === 'max' ? undefined : wholeNumber('k', options.k, 1);
  const { engine, network, request } = await loadInput(file, options);
  const atLeast = engine.atLeast(request);
  clearProgress();
  const answer = atLeast[(k ?? atLeast.length) - 1] ?? NONE;
  const json = { ...answerJson(network, answer), k: answer.mu };
  if (options.json) printJson(json);
  else printTable(Object.entries(json).map(([name, value]) => [name, String(value ?? '-')]));
}
