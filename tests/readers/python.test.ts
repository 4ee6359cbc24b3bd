import { describe, expect, test } from 'vitest';
import { type WriteFormat, writeNetwork } from '../../web/formats/write';
import { classRows, spectrumRows } from '../../web/formats/write/write-results';
import { csvForSpreadsheet } from '../../web/formats/write/write-table';
import type { Measurement } from '../../web/model/results';
import { findPythonWith } from '../../web/tooling/shell.js';
import { NAMES, pathOf, spectrumOf } from '../web/formats/awkward';
import { folderWith, runIn } from './programs';

const NETWORK = pathOf(NAMES);

/** The value of `expression` after `setup`, with `text` in a file named "export". */
function python(module: string, text: string, setup: string, expression: string): unknown {
  const script = `import json, ${module}\n${setup}\nprint(json.dumps(${expression}))`;
  return JSON.parse(runIn(folderWith({ export: text }), findPythonWith(module) ?? 'python3', '-c', script));
}

describe('NetworkX', () => {
  const graph = (format: WriteFormat, setup: string, network = NETWORK) =>
    python('networkx', writeNetwork(network, format), setup, '[type(g).__name__, list(g), list(g.edges)]');
  const simple = (names: readonly (string | number)[]) => [
    'Graph',
    names,
    pathOf(names.map(String)).edges.map((ends) => ends.map((end) => names[end])),
  ];
  const data = 'json.load(open("export", encoding="utf-8"))';

  test('loads JSON as a simple graph, with no options', () => {
    expect(graph('json', `g = networkx.node_link_graph(${data})`)).toEqual(simple(NAMES));
  });

  test.each(['links', 'edges'])('loads JSON under the key %s', (key) => {
    const setup = `import inspect
option = "edges" if "edges" in inspect.signature(networkx.node_link_graph).parameters else "link"
g = networkx.node_link_graph(${data}, **{option: "${key}"})`;
    expect(graph('json', setup)).toEqual(simple(NAMES));
  });

  test('finds the names of GraphML in the labels', () => {
    const setup = 'g = networkx.read_graphml("export")\ng = networkx.relabel_nodes(g, dict(g.nodes(data="label")))';
    expect(graph('graphml', setup)).toEqual(simple(NAMES));
  });

  test('reads GML', () => {
    expect(graph('gml', 'g = networkx.read_gml("export")')).toEqual(simple(NAMES));
  });

  test('reads graph6', () => {
    expect(graph('graph6', 'g = networkx.read_graph6("export")')).toEqual(simple(NAMES.map((_, node) => node)));
  });

  test.each([
    [['Ines', 'Nguyễn', '7', 'Alone'], 'None'],
    [['Bo Lind', 'Nguyễn', '7', 'Alone'], '"\\t"'],
  ])('reads an edge list of %j, but for the lone node', (names, delimiter) => {
    const setup = `g = networkx.read_edgelist("export", delimiter=${delimiter})`;
    expect(graph('edges', setup, pathOf(names))).toEqual(['Graph', names.slice(0, -1), simple(names)[2]]);
  });
});

describe('pandas', () => {
  const table = (text: string) =>
    python(
      'pandas',
      text,
      't = pandas.read_csv("export", dtype=str, keep_default_na=False)',
      '[list(t.columns), *t.values.tolist()]',
    );
  const cells = NAMES.map((name) => (name === '=1+1' ? "'=1+1" : name));

  test('reads the links', () => {
    expect(table(writeNetwork(NETWORK, 'csv'))).toEqual([
      ['source', 'target'],
      ...NETWORK.edges.map((ends) => ends.map((end) => cells[end])),
      [cells.at(-1), ''],
    ]);
  });

  test('reads every k', () => {
    expect(table(csvForSpreadsheet(spectrumRows(NETWORK, spectrumOf([0], [2, 3, 8])), 'en'))).toEqual([
      ['problem', 'k', 'status', 'size', 'lower bound', 'attacker 1', 'attacker 2', 'attacker 3'],
      ['at-least', '1', 'optimal', '1', '1', NAMES[0], '', ''],
      ['at-least', '2', 'optimal', '1', '1', NAMES[0], '', ''],
      ['at-least', '3', 'none', '', '', '', '', ''],
      ['exactly', '1', 'optimal', '1', '1', NAMES[0], '', ''],
      ['exactly', '2', 'optimal', '3', '3', NAMES[2], NAMES[3], NAMES[8]],
      ['exactly', '3', 'unknown', '', '', '', '', ''],
    ]);
  });

  test('reads the crowds', () => {
    const classes = [
      { nodes: [1, 8], distances: [1] },
      { nodes: [18], distances: [null] },
    ];
    expect(table(csvForSpreadsheet(classRows(NETWORK, [2], { classes } as Measurement), 'en'))).toEqual([
      ['name', 'crowd', 'crowd size', `distance to ${NAMES[2]}`],
      [NAMES[1], 'A', '2', '1'],
      [NAMES[8], 'A', '2', '1'],
      [NAMES[18], 'B', '1', '∞'],
    ]);
  });
});
