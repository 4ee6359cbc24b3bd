import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { JOBS } from './build.js';
import { npmTool, ROOT, run, say, TaskError } from './shell.js';

function cppFiles() {
  return ['cpp', 'tests/cpp'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(h|cpp)$/.test(name))
      .map((name) => `${folder}/${name}`),
  );
}

/** The flags with which em++ calls clang, less those that only its own version knows. */
function emscriptenFlags() {
  const flags = execFileSync('em++', ['--cflags'], { encoding: 'utf8' }).trim().split(/\s+/);
  return flags.filter((flag, index) => flag !== '-mllvm' && flags[index - 1] !== '-mllvm');
}

/** @param {string[]} paths */
function digest(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(path).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

/**
 * Checks each folder as one source file, since most of clang-tidy's time goes on the standard headers. So a folder's
 * private names must differ. A folder that passed is not checked again until it, a header or the settings change.
 * @param {string[]} files
 */
async function tidy(files) {
  const workFolder = join(ROOT, 'build/tidy');
  mkdirSync(workFolder, { recursive: true });
  const shared = ['.clang-tidy', ...files.filter((file) => file.endsWith('.h'))];
  const sources = files.filter((file) => file.endsWith('.cpp'));
  const queue = [...new Set(sources.map((file) => dirname(file)))];
  const wasmFlags = emscriptenFlags();
  /** @type {string[]} */
  const faulty = [];
  async function work() {
    for (let folder = queue.pop(); folder !== undefined; folder = queue.pop()) {
      const members = sources.filter((file) => dirname(file) === folder);
      const stamp = join(workFolder, digest([...members, ...shared]));
      if (existsSync(stamp)) continue;
      const joined = join(workFolder, `${folder.replaceAll('/', '-')}.cpp`);
      const includes = members.map((file) => `#include "${join(ROOT, file)}" // NOLINT(bugprone-suspicious-include)\n`);
      writeFileSync(joined, includes.join(''));
      const flags = ['-std=c++20', `-I${join(ROOT, 'cpp')}`, ...(folder === 'cpp/wasm' ? wasmFlags : [])];
      try {
        await promisify(execFile)('clang-tidy', ['--quiet', joined, '--', ...flags], { cwd: ROOT });
        writeFileSync(stamp, '');
      } catch (error) {
        console.error(/** @type {{ stdout?: string }} */ (error).stdout || error);
        faulty.push(folder);
      }
    }
  }
  await Promise.all(Array.from({ length: Number(JOBS) }, work));
  if (faulty.length > 0) throw new TaskError(`clang-tidy found faults in ${faulty.join(' and ')}.`);
}

export function extractMessages() {
  run(npmTool('lingui'), ['extract', '--clean'], { output: 'on-failure' });
}

function checkCatalogue() {
  const catalogue = ['web/i18n/locales/en.po'];
  const before = digest(catalogue);
  extractMessages();
  if (digest(catalogue) !== before)
    throw new TaskError(`${catalogue} did not match the source. It does now: commit it.`);
}

export async function lint() {
  say('checking with Biome, tsc, Lingui, clang-format and clang-tidy');
  run(npmTool('biome'), ['check', '--error-on-warnings', '.']);
  for (const project of ['.', 'web/offline']) run(npmTool('tsc'), ['-p', project]);
  checkCatalogue();
  const files = cppFiles();
  run('clang-format', ['--dry-run', '--Werror', ...files]);
  await tidy(files);
}
