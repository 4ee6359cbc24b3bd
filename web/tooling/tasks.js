// The npm scripts. Plain JavaScript, typed by JSDoc, because this runs before any package is installed.
import { buildEngine, buildNativeTests, buildProduct, JOBS } from './build.js';
import { extractMessages, lint } from './lint.js';
import { installsOwnPackages, undoTemporaryLink } from './prepare.js';
import {
  BENCH_TOOLS,
  BROWSER_TOOLS,
  BUILD_TOOLS,
  ensurePackages,
  ensureTools,
  LINT_TOOLS,
  NAUTY,
  NETWORKX,
  READER_TOOLS,
  WEBKIT_TOOLS,
} from './setup.js';
import { npmTool, run, say, sayOnTerminal, TaskError } from './shell.js';

const [task, ...args] = process.argv.slice(2);

/** @param {import('./setup.js').Tool[]} tools */
function setUp(...tools) {
  ensureTools([...BUILD_TOOLS, ...tools]);
  ensurePackages();
}

/** @type {Record<string, () => void | Promise<void>>} */
const TASKS = {
  build() {
    setUp();
    buildProduct();
  },
  prepare() {
    if (installsOwnPackages(process.env)) return;
    sayOnTerminal();
    say('making the package from its source, which takes a few minutes');
    setUp();
    buildProduct();
    undoTemporaryLink();
  },
  start() {
    setUp();
    buildProduct();
    run(process.execPath, ['build/cli/antidim.js', 'serve', ...args], { output: 'stdout' });
  },
  dev() {
    setUp();
    buildEngine();
    run(npmTool('vite'), args, { output: 'stdout' });
  },
  watch() {
    setUp();
    buildProduct();
    run(npmTool('vitest'), ['watch', ...(args.length > 0 ? args : ['tests/web'])], { output: 'stdout' });
  },
  async lint() {
    setUp(...LINT_TOOLS);
    await lint();
  },
  messages() {
    ensurePackages();
    extractMessages();
  },
  bench() {
    setUp(...BENCH_TOOLS, ...BROWSER_TOOLS);
    buildProduct();
    run(npmTool('vite'), ['build', '--logLevel', 'warn', '--mode', 'bench']);
    run(process.execPath, ['build/bench/bench.js', ...args], { output: 'stdout' });
  },
  readers() {
    // The writers need no engine. TeX's recommended packages would bring lmodern, which the tests do without.
    ensureTools(READER_TOOLS, { recommended: false });
    ensurePackages();
    run(npmTool('vitest'), ['run', '--mode', 'readers', ...args], { output: 'stdout' });
  },
  async test() {
    setUp(...LINT_TOOLS, ...BROWSER_TOOLS, ...WEBKIT_TOOLS);
    // NetworkX recommends SciPy and Matplotlib, which the example does not need.
    ensureTools([NETWORKX, NAUTY], { recommended: false });
    buildProduct();
    await lint();
    buildNativeTests();
    const ctest = ['--test-dir', 'build/native', '--output-on-failure', '--no-tests=error', '-j', JOBS];
    run('ctest', ctest, { output: 'stdout' });
    run(npmTool('vitest'), ['run', ...args], { output: 'stdout' });
  },
};

try {
  const action = TASKS[task ?? ''];
  if (!action) throw new TaskError(`the tasks are ${Object.keys(TASKS).join(', ')}.`);
  await action();
} catch (error) {
  if (!(error instanceof TaskError)) throw error;
  say(error.message);
  process.exitCode = 1;
}
