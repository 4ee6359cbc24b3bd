// npm run bench [-- SECTION ... --networks FOLDER]. Each ratio compares two things measured in this run.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { SHARED } from '../web/cases';
import { census } from './census';
import { clicks } from './clicks';
import { defence } from './defence';
import { againstIgraph, cores, hardCases } from './exact';
import { release, risk } from './lab';
import { marking } from './marking';
import { memory } from './memory';
import { networksIn } from './networks';
import { againstAlgorithmTwo, againstHighs, scaling } from './solvers';

const SECTIONS = {
  igraph: againstIgraph,
  highs: againstHighs,
  paper: againstAlgorithmTwo,
  memory,
  scaling,
  hard: hardCases,
  cores,
  defence,
  release,
  risk,
  census,
  marking,
  clicks,
};
const NEED_NETWORKS = ['igraph', 'paper', 'defence', 'release', 'risk'];
const { values, positionals: names } = parseArgs({
  options: { networks: { type: 'string', default: `${SHARED}/networks` } },
  allowPositionals: true,
});
const networks = networksIn(values.networks);

console.log(`${cpus()[0].model}, Node ${process.version}`);
for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
  if (!Object.hasOwn(SECTIONS, name)) throw new Error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  console.log(`\n${name}`);
  if (networks.length > 0 || !NEED_NETWORKS.includes(name)) await SECTIONS[name](networks);
  else console.log(`  skipped: there are no networks in ${values.networks}. Name a folder with --networks.`);
}
