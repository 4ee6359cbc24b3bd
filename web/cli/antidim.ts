#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { version } from '../../package.json';
import { messageOf } from '../model/errors';
import { analyze } from './analyze';
import { analyzeEach } from './analyze-each';
import { flag, type OptionName, type Options, parseCall, UsageError } from './arguments';
import { convert } from './convert';
import { defend } from './defend';
import { generate } from './generate';
import { measure } from './measure';
import { clearProgress, note, print } from './output';
import { risk } from './risk';
import { serve } from './serve';
import { solve } from './solve';

const HELP = `Antidim: how exposed are the people in a network to an active attack?

  antidim serve [--port N]                   the page, on this computer
  antidim serve --host [ADDRESS]             the page, for the room's network, with a QR code
  antidim analyze FILE [--no-exact]          the fewest attackers for every k
  antidim analyze FILE --to csv|latex        the same as a CSV or LaTeX table
  antidim analyze FILE --each                the same for every graph of a graph6 or sparse6 stream
  antidim measure FILE --attacker NAME ...   the classes of these attackers; repeat the option
  antidim solve FILE --problem max|at-least|exactly|anonymity [-k K] [-l L]
                     [--algorithm fast|paper|randomized|greedy] [--seed N]
  antidim solve FILE --problem exactly -k K --all
                                             every k-antiresolving basis, up to 10,000
  antidim convert FILE --to json|edges|csv|graphml|gml|dot|graph6
  antidim risk FILE [-l L]                   who four passive attackers, and up to L active ones (default 3), single out
  antidim defend FILE [--method distances|degree|symmetry|noise] [-k K] [-l L] [--epsilon E] [--seed N] [--to FORMAT]
                                             by default, new edges after which L attackers (1) leave crowds of K (2) or
                                             more; --to prints the released network
  antidim generate FAMILY NUMBER ... [--seed N] [--to FORMAT]
                                             a graph, such as “torus 4 5”; alone, it lists the families

FILE may be - for standard input.

  --json                 JSON instead of a table
  --largest-component    keep only the largest component
  --format NAME          read FILE as this format instead of recognising it
  --encoding NAME        the text's encoding, such as gbk or windows-1251
  --strict               stop with status 1 if there is a doubt about how FILE was read
  --columns FROM,TO,...  a table's columns, by heading or by number from 1
  --nodes FILE           a table of nodes, for their names and those without links
  --time-limit SECONDS   for the whole search (default 30)
  --knowledge KIND       what an attacker learns: distance (default) or adjacency

Exit status: 0 for any answer, 1 for input that cannot be used, 2 for a wrong call.`;

const SHARED: OptionName[] = [
  'json',
  'largest-component',
  'format',
  'encoding',
  'strict',
  'columns',
  'nodes',
  'time-limit',
  'knowledge',
];

const FILE_COMMANDS = new Map<
  string,
  { run: (file: string, options: Options) => Promise<void>; options: OptionName[] }
>([
  ['analyze', { run: analyze, options: [...SHARED, 'no-exact', 'each', 'to'] }],
  ['measure', { run: measure, options: [...SHARED, 'attacker'] }],
  ['solve', { run: solve, options: [...SHARED, 'problem', 'k', 'l', 'algorithm', 'seed', 'all'] }],
  ['convert', { run: convert, options: [...SHARED, 'to'] }],
  ['risk', { run: risk, options: [...SHARED, 'l'] }],
  ['defend', { run: defend, options: [...SHARED, 'method', 'k', 'l', 'epsilon', 'seed', 'to'] }],
]);

function allowOnly(command: string, allowed: readonly string[], options: Options, extraWord?: string): void {
  const stray = Object.keys(options).find((name) => !allowed.includes(name));
  if (stray) throw new UsageError(`${command} has no option ${flag(stray)}.`);
  if (extraWord !== undefined) throw new UsageError(`${command} did not expect “${extraWord}”.`);
}

async function main(args: readonly string[]): Promise<void> {
  const { words, options } = parseCall(args);
  const [name, file, extra] = words;
  if (options.help || name === 'help') return print(...HELP.split('\n'));
  if (options.version) return print(version);
  if (name === undefined) throw new UsageError('Name a command.');
  if (name === 'serve') {
    allowOnly(name, ['port', 'host'], options, file);
    return serve(options);
  }
  if (name === 'generate') {
    allowOnly(name, ['seed', 'to', 'json'], options);
    return generate(words.slice(1), options);
  }
  const command = FILE_COMMANDS.get(name);
  if (!command) throw new UsageError(`There is no command “${name}”.`);
  allowOnly(name, command.options, options, extra);
  if (file === undefined) throw new UsageError(`${name} needs a FILE, or - for standard input.`);
  return (options.each ? analyzeEach : command.run)(file, options);
}

// Reading makes much short-lived garbage, for which Node would otherwise set aside 30 MB more, for good.
setFlagsFromString('--semi-space-growth-factor=1');

// A reader such as `head` may stop listening.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') note(`antidim: cannot write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

main(process.argv.slice(2)).catch((error: unknown) => {
  clearProgress();
  note(`antidim: ${messageOf(error).replaceAll('\n', ' ')}`);
  if (error instanceof UsageError) note('See antidim --help.');
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
