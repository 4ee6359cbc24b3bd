import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { sketch, testReadings, testRefusals } from './support';

describe('one path, written in many ways', () => {
  testReadings(
    [
      '{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"edges":[{"source":"a","target":"b"},{"source":"b","target":"c"}]}',
      '{"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}],"links":[{"source":0,"target":1},{"source":1,"target":2}]}',
      '{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":0,"target":1},{"source":1,"target":2}]}',
      '{"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}],"links":[{"source":"a","target":"b"},{"source":"b","target":"c"}]}',
      '{"nodes":[{"id":1,"name":"a"},{"id":2,"name":"b"},{"id":3,"name":"c"}],"links":[{"source":"a","target":"b"},{"source":2,"target":3}]}',
      '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":{"id":"a","x":1},"target":{"id":"b"}},{"source":"b","target":"c"}]}',
      '{"options":{},"nodes":[{"key":"1","attributes":{"label":"a"}},{"key":"b"},{"key":"c"}],"edges":[{"key":"e","source":"1","target":"b"},{"source":"b","target":"c"}]}',
      '{"graph":{"nodes":{"1":{"label":"a"},"b":{},"c":{}},"edges":[{"source":"1","target":"b"},{"source":"b","target":"c"}]}}',
      '{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"adjacency":[[{"id":"b"}],[{"id":"a"},{"id":"c"}],[{"id":"b"}]]}',
      '{"elements":{"nodes":[{"data":{"id":"7","name":"a","parent":"g"}},{"data":{"id":"g"}}],"edges":[{"data":{"source":"7","target":"b"}},{"data":{"source":"b","target":"c"}}]}}',
      '[{"group":"nodes","data":{"id":"a"}},{"data":{"id":"e","source":"a","target":"b"}},{"data":{"source":"b","target":"c"}}]',
      'const data = { nodes: ["a", "b", "c"], edges: [{from: "a", to: "b"}, ["b", "c"],] }; // vis',
      '{"source":"a","target":"b"}\n{"source":"b","target":"c"}',
      '[{"Person 1":"a","Person 2":"b"},{"Person 1":"b","Person 2":"c"}]',
      '{"source":{"0":"a","1":"b"},"target":{"0":"b","1":"c"}}',
      '{"columns":["source","target"],"index":[0,1],"data":[["a","b"],["b","c"]]}',
      '{"edges":[["a","b"],["b","c"]]}',
      '[["target","source"],["b","a"],["c","b"]]',
      "EdgeDataView([('a', 'b', {'weight': 1}), (u'b', 'c', {})])",
      "[('a', 'b', 0.5),  # first\n (np.str_('b'), 'c', 2)]",
      "('a', 'b'), ('b', 'c')",
      '(a, b)\n(b, c)',
      'V = {a, b, c}\nE = {{a, b}, {b, c}}',
      '[(‘a’, ‘b’), (“b”, “c”)]',
      "[['a' 'b']\n ['b' 'c']]",
      "import networkx as nx\nG = nx.Graph()\nG.add_edge('a', 'b', weight=2)\nG.add_edges_from([('b', 'c')])",
      "edges = [('a', 'b'), ('b', 'c')]\nG = nx.Graph()\nG.add_edges_from(edges)\nnx.draw(G)",
      "G = nx.Graph([('a', 'b'), ('b', 'c')])",
      "defaultdict(<class 'set'>, {'a': {'b'}, 'b': {'a', 'c'}, 'c': set()})",
      "AdjacencyView({'a': {'b': {}}, 'b': {'a': {}, 'c': {'weight': 2}}})",
      "{'a': {'a': 0, 'b': 4, 'c': 0}, 'b': {'c': 1}, 'c': {}}",
      "{'a': [('b', 4)], 'b': [(1, 'c')]}",
      "{'a': [0, 1, 0], 'b': [1, 0, 1], 'c': [0, 1, 0]}",
      "{('a', 'b'): 1, ('b', 'c'): 2}",
      "dict_items([('a', ['b']), ('b', ['c'])])",
      '{"a":{"friends":["b"]},"b":{"age":3,"friends":["c"]}}',
      '{a: b, b: c}',
      'graph = {\n  "a": ["b"],\n  "b": ["c"]\n}',
      'n = 3\nedges = [["a", "b"], ["b", "c"]]',
      '{"0":{"source":"a","target":"b"},"1":{"source":"b","target":"c"}}',
    ].map((text) => [text, 'a~b b~c'] as const),
  );
});

testReadings([
  ['array([[0., 1., 0.],\n [1., 0., 2.],\n [0., 2., 0.]], dtype=float32)', '1~2 2~3', /^Python adjacency matrix$/],
  ['[[0 1 0]\n [1 0 0]\n [0 0 0]]', '1~2 3'],
  ['A = [0 1 0; 1 0 1; 0 1 0];', '1~2 2~3'],
  ['[[1, 2], [0], [0], []]', '0~1 0~2 3'],
  ['[[0, 1], [1, 2]]', '0~1 1~2'],
  ['[(1, 2, 5), (2, 3, 1), (3, 4, 2)]', '1~2 2~3 3~4'],
  ['[(0, 1, 1), (1, 2, 1), (2, 0, 1)]', '0~1 1~2 2~0'],
  ['[(1, 2, 0.5, 99), (2, 3, 0.5, 98), (3, 4, 0.5, 97), (4, 5, 1, 96)]', '1~2 2~3 3~4 4~5'],
  ['[((0, 0), (0, 1))]', '(0, 0)~(0, 1)'],
  ['{(0, 0): [(0, 1)]}', '(0, 0)~(0, 1)'],
  ['[[12345678901234567891, 12345678901234567892]]', '12345678901234567891~12345678901234567892'],
  ['{"__proto__": ["\\u00e9\\n"], "constructor": []}', '__proto__~é\n constructor'],
  ['{"source": ["a", "b"], "a": ["target"], "target": []}', 'source~a source~b a~target'],
  [
    '{"directed":true,"nodes":[{"id":0},{"id":1}],"links":[{"source":1,"target":0}]}',
    '1~0',
    /^JSON.*direction ignored$/,
  ],
  ['{"nodes":[{"id":1},{"id":2},{"id":3}],"links":[{"source":0,"target":2}]}', '1~3 2', /positions/],
  ['{"nodes":[{"id":1},{"id":2},{"id":4}],"links":[{"source":1,"target":3}]}', '1~3 2 4', /undeclared/],
  ['{"nodes":[{"name":"a"},{"name":"a"}],"links":[{"source":0,"target":1}]}', 'a~a (2)'],
]);

testRefusals([
  ['{"nodes": [\n{"id": "a"}', 2, /cut short/],
  ['[("a", "b"),\n("b, "c")]', 2, /quote|Expected/],
  ['{"nodes":[{"id":"a"}],\n"links":[{"source":"a"}]}', 2, /lacks a source or a target/],
  ['{"nodes":[{"id":"a"},\n{"id":"a"}],"links":[]}', 2, /Two nodes/],
  ['{"nodes":[{"name":"a"}],"links":[\n{"source":0,"target":5}]}', 2, /position/],
  ['{"nodes":[{"id":"a"}],"ties":[{"a":1}]}', 1, /no network/],
  ['{"name":"antidim","version":"1.0"}', 1, /no network/],
  ['{"name":"root","children":[{"name":"a"}]}', 1, /no network/],
  ['["a", "b", "c"]', 1, /list of pairs/],
  ['[("a", None)]', 1, /name of a node/],
  ['[(Bo Lind, Ines)]', 1, /Expected “,”/],
  ['[[0, 1, 0],\n[1, 0],\n[0, 1, 0]]', 2, /row 2 has 2 entries/],
  ['G.add_nodes_from(range(1, 9))', 1, /does not run code/],
  ['array([[0, 1, ..., 0]])', 1, /left out/],
  ['['.repeat(200), 1, /nested more than 100/],
]);

test('a list of lists offers its other meaning', () => {
  const square = '[[1, 3], [0, 2], [1, 3], [0, 2]]';
  expect(sketch(square)).toBe('0~1 0~3 1~2 2~3');
  expect(readNetwork(square).alternatives.map(({ request }) => request.format)).toEqual(['edges']);
  expect(sketch(square, 'edges')).toBe('1~3 0~2');
});
