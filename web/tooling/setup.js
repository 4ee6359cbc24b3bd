import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, findOnPath, findPythonWith, ROOT, run, say, TaskError } from './shell.js';

/** @typedef {{ apt: string, brew?: string, pip?: string, present: () => unknown }} Tool */

/** @param {string} command @param {string} [apt] @param {string} [brew] @returns {Tool} */
function program(command, apt = command, brew = apt) {
  return { apt, brew, present: () => findOnPath(command) };
}

const GTEST_PREFIXES = ['/usr', '/usr/local', '/opt/homebrew'];

export const BUILD_TOOLS = [program('emcmake', 'emscripten'), program('cmake'), program('make')];
export const LINT_TOOLS = [
  program('clang-format'),
  program('clang-tidy', 'clang-tidy', 'llvm'),
  program('c++', 'g++', 'gcc'),
  {
    apt: 'libgtest-dev',
    brew: 'googletest',
    present: () => GTEST_PREFIXES.some((prefix) => existsSync(`${prefix}/include/gtest/gtest.h`)),
  },
];
export const BROWSER_TOOLS = [{ apt: 'chromium', brew: 'chromium', present: findChromium }];
/** Safari's engine, as Linux has it. Elsewhere its test is skipped. */
export const WEBKIT_TOOLS =
  process.platform === 'linux'
    ? [program('WebKitWebDriver', 'webkit2gtk-driver'), program('xvfb-run', 'xvfb'), program('xauth')]
    : [];
/** The tests compare orbits and isomorphism classes with nauty's. */
export const NAUTY = program('dreadnaut', 'nauty');
export const BENCH_TOOLS = [
  { apt: 'python3-igraph', brew: 'python-igraph', present: () => findPythonWith('igraph') },
  NAUTY,
];
/** For the Python example in the docs. */
export const NETWORKX = { apt: 'python3-networkx', pip: 'networkx', present: () => findPythonWith('networkx') };
/** The programs that our exports are written for. */
export const READER_TOOLS = [
  NETWORKX,
  { apt: 'python3-pandas', pip: 'pandas', present: () => findPythonWith('pandas') },
  program('dot', 'graphviz'),
  program('xmllint', 'libxml2-utils', 'libxml2'),
  program('pdflatex', 'texlive-latex-base', 'texlive'),
  { apt: 'texlive-pictures', brew: 'texlive', present: () => spawnSync('kpsewhich', ['tikz.sty']).status === 0 },
];

/** @param {Tool[]} tools */
function macCommand(tools) {
  /** @param {string} command @param {(string | undefined)[]} names */
  const step = (command, names) =>
    names.some(Boolean) ? [[command, ...new Set(names.filter(Boolean))].join(' ')] : [];
  const [formulae, modules] = [tools.map(({ brew }) => brew), tools.map(({ pip }) => pip)];
  return [...step('brew install', formulae), ...step('python3 -m pip install', modules)].join(' && ');
}

/**
 * Installs the tools that are missing, or stops with the command that would.
 * @param {Tool[]} tools
 * @param {{ recommended?: boolean }} [options] Whether apt adds the packages that these recommend.
 */
export function ensureTools(tools, { recommended = true } = {}) {
  const missing = tools.filter((tool) => !tool.present());
  if (missing.length === 0) return;
  const packages = missing.map((tool) => tool.apt);
  const install = ['install', '-y', ...(recommended ? [] : ['--no-install-recommends']), ...packages];
  const hasApt = findOnPath('apt-get') !== undefined;
  if (hasApt && process.getuid?.() === 0) {
    say(`installing with apt: ${packages.join(', ')}`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update'], { env });
    run('apt-get', install, { env });
    return;
  }
  const command =
    process.platform === 'darwin' ? macCommand(missing) : `sudo apt-get update && sudo apt-get ${install.join(' ')}`;
  const where = hasApt || process.platform === 'darwin' ? 'Run this' : 'Install them as this does on Debian';
  throw new TaskError(`missing: ${packages.join(', ')}. ${where}, then try again:\n\n  ${command}\n`);
}

export function ensurePackages() {
  const stamp = join(ROOT, 'node_modules', '.antidim-lock');
  const lock = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  say('installing the npm packages');
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down. No package needs its scripts.
  const inherited = /^npm_config_(global|prefix|location|omit|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], { env });
  writeFileSync(stamp, lock);
}
