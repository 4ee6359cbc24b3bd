import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';

/** The folders in each row of the table in the docs, from the lowest layer up. */
const LAYERS = /## Layers(.*?)\n## /s
  .exec(readFileSync('docs/architecture.md', 'utf8'))[1]
  .match(/^\| `[^|]*/gm)
  .map((cell) => cell.match(/\w+/g));
const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

test('the docs place every folder of web/ in a layer', () => {
  const folders = readdirSync('web').filter((name) => !name.includes('.'));
  expect(folders.filter((folder) => rowOf(folder) < 0)).toEqual(['offline', 'tooling']);
});

test('the linter refuses exactly the imports that go against the layers, even of a type', () => {
  const project = mkdtempSync(join(tmpdir(), 'antidim-layers-'));
  const pairs = LAYERS.flat().flatMap((from) => LAYERS.flat().flatMap((to) => (from === to ? [] : [[from, to]])));
  writeFileSync(
    join(project, 'biome.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('biome.json', 'utf8')), vcs: {} }),
  );
  for (const [from, to] of pairs) {
    mkdirSync(join(project, 'web', from, 'inner'), { recursive: true });
    writeFileSync(
      join(project, 'web', from, 'inner', `${to}.ts`),
      `import type { T } from '../../${to}/t';\n\nexport type U = T;\n`,
    );
  }
  const { stdout } = spawnSync(
    resolve('node_modules/.bin/biome'),
    ['lint', '--reporter=github', '--max-diagnostics=none'],
    { cwd: project, encoding: 'utf8' },
  );
  rmSync(project, { recursive: true });
  const refused = [...stdout.matchAll(/noRestrictedImports,file=\S*?web\/(\w+)\/inner\/(\w+)\.ts/g)].map(
    ([, from, to]) => `${from} ${to}`,
  );
  expect(refused.sort()).toEqual(
    pairs
      .filter(([from, to]) => rowOf(to) >= rowOf(from))
      .map((pair) => pair.join(' '))
      .sort(),
  );
});
