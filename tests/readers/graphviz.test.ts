import { expect, test } from 'vitest';
import { writeNetwork } from '../../web/formats/write';
import { NAMES, pathOf } from '../web/formats/awkward';
import { folderWith, runIn } from './programs';

interface Layout {
  objects: { _ldraw_: { text?: string }[] }[];
  edges: { tail: number; head: number }[];
}

test('Graphviz draws every name and every link', () => {
  const network = pathOf(NAMES);
  const folder = folderWith({ 'export.dot': writeNetwork(network, 'dot') });
  const { objects, edges }: Layout = JSON.parse(runIn(folder, 'dot', '-Tjson', 'export.dot'));
  expect(objects.map(({ _ldraw_ }) => _ldraw_.flatMap(({ text }) => text ?? []).join('\n'))).toEqual(NAMES);
  expect(edges.map(({ tail, head }) => [tail, head])).toEqual(network.edges);
});
