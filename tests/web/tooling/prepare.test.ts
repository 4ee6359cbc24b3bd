import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { installsOwnPackages } from '../../../web/tooling/prepare.js';

const HERE = { npm_command: 'install', npm_config_local_prefix: process.cwd() };

test.for([
  ['npm install', false, {}],
  ['npm ci', false, { npm_command: 'ci' }],
  ['npm pack', true, { npm_command: 'pack' }],
  ['npm link', true, { npm_command: 'link' }],
  ['npm install --global .', true, { npm_config_global: 'true' }],
  ['npm install --location global .', true, { npm_config_location: 'global' }],
  ['an install into another project', true, { npm_config_local_prefix: tmpdir() }],
])('whether %s builds: %s', ([, builds, changes]) => {
  expect(!installsOwnPackages({ ...HERE, ...changes })).toBe(builds);
});
