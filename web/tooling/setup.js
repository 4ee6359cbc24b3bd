import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, findOnPath, findPythonWithIgraph, ROOT, run, say, TaskError } from './shell.js';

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
export const BENCH_TOOLS = [{ apt: 'python3-igraph', brew: 'python-igraph', present: findPythonWithIgraph }];
/** The programs that our exports are written for. */
export const READER_TOOLS = [
  { apt: 'python3-networkx', pip: 'networkx', present: () => findPythonWith('networkx') },
  { apt: 'python3-pandas', pip: 'pandas', present: () => findPythonWith('pandas') },
  program('dot', 'graphviz'),
  program('xmllint', 'libxml2-utils', 'libxml2'),
  program('pdflatex', 'texlive-latex-base', 'texlive'),
  { apt: 'texlive-pictures', brew: 'texlive', present: () => spawnSync('kpsewhich', ['tikz.sty']).status === 0 },
];

/** @param {string} module */
export function findPythonWith(module) {
  // A folder that a removed package left behind can be imported too, but has no version.
  const probe = `from ${module} import __version__`;
  // Debian's packages are for the system's Python, which need not be the first on PATH.
  return ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', probe]).status === 0);
}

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
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down. Scripts stay off because
  // `npm ci` would run `prepare`, which is what called us.
  const inherited = /^npm_config_(global|prefix|location|omit|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund'], { env });
  writeFileSync(stamp, lock);
}

/**
 * `npm install --global <git URL>` links the package's place to its temporary clone, unpacks through the link and
 * deletes the clone. A folder must stand there by the last `prepare`, the one that npm does not mark as nested.
 */
export function undoTemporaryLink() {
  const { npm_config_global: global, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: nested } = process.env;
  if (global !== 'true' || !prefix || nested || !/_cacache[\\/]tmp[\\/]git-clone/.test(ROOT)) return;
  const place = join(prefix, 'lib', 'node_modules', 'antidim');
  if (!existsSync(place) || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}
