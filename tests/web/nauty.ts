import { execFileSync } from 'node:child_process';
import { keepNodes, linkedTo } from '../../web/model/network';

/** A graph as dreadnaut reads it. */
export function dreadnautGraph({ names, edges }) {
  return `n=${names.length} g ${edges.map(([first, second]) => `${first}:${second}`).join(' ')} .`;
}

export function dreadnaut(commands) {
  return execFileSync('dreadnaut', { input: `l=0 -a -m\n${commands}\nq\n`, encoding: 'utf8', maxBuffer: 1 << 28 });
}

/** By node, the lowest node of its orbit. */
export function nautyOrbits(network) {
  const lowest = [];
  // An orbit is printed as " 0:2 5 (4);".
  const listed = dreadnaut(`${dreadnautGraph(network)} x "orbits" o`)
    .split('orbits')
    .at(-1);
  for (const orbit of listed.replace(/\(\d+\)/g, '').split(';')) {
    const ranges = orbit.match(/[\d:]+/g)?.map((range) => range.split(':').map(Number)) ?? [];
    for (const [from, to = from] of ranges) for (let node = from; node <= to; node++) lowest[node] = ranges[0][0];
  }
  return lowest;
}

/** By node, the lowest node whose neighbours induce the same canonical graph. */
export function nautyNeighbourhoods(network) {
  const around = network.names.map((_, node) => keepNodes(network, linkedTo(network, node)));
  const commands = around.map((part) => `"@" ${part.names.length > 0 ? `${dreadnautGraph(part)} c x "=>" b` : ''}`);
  // The first line after the mark is the labelling, and the others are the canonical graph.
  const forms = dreadnaut(commands.join('\n'))
    .split('@')
    .slice(1)
    .map((text) => text.split('=>')[1]?.replace(/^.*\n/, '') ?? '');
  return forms.map((form) => forms.indexOf(form));
}
