import { spawnSync } from 'node:child_process';
import { accessSync, constants, openSync, writeSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A step that failed and has nothing to add but its message. */
export class TaskError extends Error {}

/** @type {number | undefined} */
let terminal;

/** On standard error, which keeps the output of `npm pack` clean. @param {string} message */
export function say(message) {
  console.error(`antidim: ${message}`);
  if (terminal !== undefined) writeSync(terminal, `\rantidim: ${message}\n`);
}

/** npm hides the output of a package that it installs, so from now on `say` also writes to the user's terminal. */
export function sayOnTerminal() {
  try {
    if (!process.stderr.isTTY) terminal = openSync('/dev/tty', constants.O_WRONLY);
  } catch {
    // Without a terminal nobody is watching.
  }
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv, output?: 'stdout' | 'stderr' | 'on-failure' }} [options]
 */
export function run(command, args, { env = process.env, output = 'stderr' } = {}) {
  const held = output === 'on-failure';
  const result = spawnSync(command, args, {
    cwd: ROOT,
    env,
    maxBuffer: 1 << 28,
    stdio: held ? ['ignore', 'pipe', 'pipe'] : ['inherit', output === 'stdout' ? 1 : 2, 2],
  });
  if (result.status === 0) return;
  if (held && !result.error) process.stderr.write(`${result.stdout}${result.stderr}`);
  throw new TaskError(`${[command, ...args.slice(0, 4)].join(' ')} failed. ${result.error?.message ?? ''}`);
}

/** A tool from the project's npm packages. @param {string} name */
export function npmTool(name) {
  return join(ROOT, 'node_modules', '.bin', name);
}

/** @param {string} command @returns {string | undefined} */
export function findOnPath(command) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/** @returns {string | undefined} */
export function findChromium() {
  return process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].map(findOnPath).find(Boolean);
}

/** @param {string} module */
export function findPythonWith(module) {
  // A folder that a removed package left behind can be imported too, but has no version.
  const probe = `from ${module} import __version__`;
  // Debian's packages are for the system's Python, which need not be the first on PATH.
  return ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', probe]).status === 0);
}
