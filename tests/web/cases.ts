import { existsSync, readFileSync } from 'node:fs';
import { toGraph } from '../../web/engine/types';
import { readNetwork } from '../../web/formats/read';
import { keepNodes } from '../../web/model/network';

/** Published networks, which are not ours to distribute. */
export const SHARED = '../shared/cases';
export const hasNetworks = existsSync(`${SHARED}/networks`);

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const GRAPH_CASES = Object.entries(readJson('tests/fixtures/graphs/answers.json')).map(([name, expected]) => ({
  name,
  path: `tests/fixtures/graphs/${name}`,
  expected,
}));

/** Without the folder there is one case, so that a test is reported as skipped. */
export const NETWORK_CASES = hasNetworks
  ? Object.entries(readJson(`${SHARED}/answers.json`))
      .filter(([name]) => name.startsWith('networks/'))
      .map(([name, expected]) => ({ name, path: `${SHARED}/${name}`, expected }))
  : [{ name: 'the published networks' }];

export function largestComponent(engine, path) {
  const { network } = readNetwork(readFileSync(path));
  return keepNodes(network, engine.components({ graph: toGraph(network) })[0]);
}

export function edgeList({ names, edges }) {
  return edges.map(([first, second]) => `${names[first]} ${names[second]}`).join('\n');
}

export function graphOf(nodeCount, edges, knowledge = 'distance') {
  return { nodeCount, ends: Uint32Array.from(edges.flat()), knowledge };
}
