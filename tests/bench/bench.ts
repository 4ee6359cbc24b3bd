// npm run bench [-- SECTION ...]. Each ratio compares two things measured in this run, on one thread.
import { cpus } from 'node:os';
import { hasNetworks } from '../web/cases';
import { clicks } from './clicks';
import { marking } from './marking';
import { memory } from './memory';
import { againstAlgorithmTwo, againstHighs, againstIgraph, defence, hardCases, scaling } from './solvers';

const SECTIONS = {
  igraph: againstIgraph,
  highs: againstHighs,
  paper: againstAlgorithmTwo,
  memory,
  scaling,
  hard: hardCases,
  defence,
  marking,
  clicks,
};
const NEED_NETWORKS = ['igraph', 'paper', 'defence'];
const names = process.argv.slice(2);

console.log(`${cpus()[0].model}, Node ${process.version}`);
for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
  if (!Object.hasOwn(SECTIONS, name)) throw new Error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  console.log(`\n${name}`);
  if (hasNetworks || !NEED_NETWORKS.includes(name)) await SECTIONS[name]();
  else console.log('  skipped: the published networks are not there');
}
