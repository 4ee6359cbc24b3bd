import { parseArgs } from 'node:util';
import { messageOf } from '../model/errors';

/** A wrong call: exit status 2. */
export class UsageError extends Error {}

const OPTIONS = {
  json: { type: 'boolean' },
  'largest-component': { type: 'boolean' },
  format: { type: 'string' },
  encoding: { type: 'string' },
  strict: { type: 'boolean' },
  columns: { type: 'string' },
  nodes: { type: 'string' },
  host: { type: 'string' },
  port: { type: 'string' },
  'no-exact': { type: 'boolean' },
  all: { type: 'boolean' },
  each: { type: 'boolean' },
  attacker: { type: 'string', multiple: true },
  problem: { type: 'string' },
  k: { type: 'string', short: 'k' },
  l: { type: 'string', short: 'l' },
  algorithm: { type: 'string' },
  method: { type: 'string' },
  epsilon: { type: 'string' },
  seed: { type: 'string' },
  to: { type: 'string' },
  'time-limit': { type: 'string' },
  knowledge: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

export type OptionName = keyof typeof OPTIONS;
export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export function flag(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** parseArgs takes "-k -1" for two options. Written as "--k=-1", the value gets a clear error. */
function joinNegativeValues(args: readonly string[]): string[] {
  const joined: string[] = [];
  for (const argument of args) {
    const last = joined.at(-1) ?? '';
    if (/^-[\d.]/.test(argument) && /^--?[a-z-]+$/.test(last))
      joined.push(`--${joined.pop()?.replace(/^-+/, '')}=${argument}`);
    else joined.push(argument);
  }
  return joined;
}

export function parseCall(args: readonly string[]): { words: string[]; options: Options } {
  try {
    const { positionals, values } = parseArgs({
      // parseArgs knows no optional values, so a bare --host gets an empty one.
      args: joinNegativeValues(
        args.map((word, at) => (word === '--host' && (args[at + 1] ?? '-').startsWith('-') ? '--host=' : word)),
      ),
      options: OPTIONS,
      allowPositionals: true,
    });
    return { words: positionals, options: values };
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify a positional.*/s, '.'));
  }
}

export function wholeNumber(name: OptionName, text: string | undefined, least: number, most = Infinity): number {
  if (text === undefined) throw new UsageError(`${flag(name)} is needed.`);
  const value = /^\d+$/.test(text) ? Math.min(Number(text), Number.MAX_SAFE_INTEGER) : Number.NaN;
  if (value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new UsageError(`${flag(name)} must be a whole number ${range}, not “${text}”.`);
}

export function decimal(name: OptionName, text: string | undefined, wanted: string): number {
  if (text === undefined) throw new UsageError(`${flag(name)} is needed.`);
  if (/^(\d+\.?\d*|\.\d+)(e-?\d+)?$/.test(text)) return Number(text);
  throw new UsageError(`${flag(name)} must be ${wanted}, not “${text}”.`);
}

export function oneOf<Choice extends string>(
  name: OptionName,
  text: string | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === text);
  if (choice !== undefined) return choice;
  const fault = text === undefined ? 'is needed' : `cannot be “${text}”`;
  throw new UsageError(`${flag(name)} ${fault}. Choose from ${choices.join(', ')}.`);
}
