import { describe } from 'vitest';
import { testReadings, testRefusals } from './support';

describe('print-outs', () => {
  testReadings([
    ['IGRAPH 1a2b3c4 U--- 4 2 -- Ring\n+ edges from 1a2b3c4:\n[1] 1--2 2--3', '1~2 2~3 4'],
    ['IGRAPH 1a2b3c4 DN-- 3 2 --\n+ edges (vertex names):\n[1] Al Fox->Bo Li Bo Li ->Cy', 'Al Fox~Bo Li Bo Li~Cy'],
    ['IGRAPH UN-- 3 2 --\n+ attr: name (v)\n+ edges (vertex names):\na--b, b--c', 'a~b b~c'],
    ['3 x 3 sparse Matrix of class "dgCMatrix"\n\n[1,] . 1 .\n[2,] 1 . 1\n[3,] . 1 .', '1~2 2~3'],
    [
      '# A tibble: 2 × 3\n  from   to        w\n  <chr>  <chr> <dbl>\n1 Al Fox Bo Li     1\n2 Bo Li  Cy       12',
      'Al Fox~Bo Li Bo Li~Cy',
    ],
    ['>> A\n\nA =\n\n  Columns 1 through 2\n\n  0 1\n  1 0\n  0 1\n\n  Column 3\n\n  0\n  1\n  0\n', '1~2 2~3'],
    ['ans =\n\n   (2,1)   1\n   (3,2)   1\n', '2~1 3~2'],
    ['sage: G.am()\n[0 1 0]\n[1 0 1]\n[0 1 0]', '1~2 2~3'],
    ['[(0, 1, None), (1, 2, None)]', '0~1 1~2'],
    ['$A = \\begin{bmatrix} 0 & 1 & 0 \\\\ 1 & 0 & 1 \\\\ 0 & 1 & 0 \\end{bmatrix}$', '1~2 2~3'],
    ['\\left(\\begin{array}{rrr}\n0&1&0\\\\\n1&0&1\\\\\n0&1&0\n\\end{array}\\right)', '1~2 2~3'],
    ['g = Graph[{a, b, "C d"}, {UndirectedEdge[a, b]}, VertexLabels -> "Name"]', 'a~b C d'],
    ['Out[2]= {1 \\[UndirectedEdge] 2,\n 2 \\[UndirectedEdge] 3}', '1~2 2~3'],
    ['{{0, 1, 0}, {1, 0, 1}, {0, 1, 0}}', '1~2 2~3'],
  ]);
  testRefusals([
    ['IGRAPH 1a2b3c4 U--- 9 8 --\n+ edges:\n[1] 1--2\n+ ... omitted several edges', undefined, /printed 1 of 8/],
    ['# A tibble: 20 × 2\n  from  to\n  <chr> <chr>\n1 a     b\n# ℹ 19 more rows', undefined, /only a part/],
    ['Graph[{1 <-> 2, 2 <->', 1, /Mathematica link/],
    ['\\begin{tikzpicture}\n\\draw (a) -- (b);\n\\end{tikzpicture}', undefined, /TikZ/],
  ]);
});

describe('small formats', () => {
  testReadings([
    ['c a path\np edge 4 2\ne 1 2\ne 2 3', '1~2 2~3 4'],
    ['p tw 3 2\n1 2\nc half way\n2 3', '1~2 2~3'],
    ['% a path\n4 2\n2\n1 3\n2\n\n', '1~2 2~3 4', /METIS/],
    ['a pp b c\nb pd d\ne', 'a~b a~c b~d e', /SIF/],
    ['Al Fox\tknows\tBo\nBo\tknows\tCy\tDi', 'Al Fox~Bo Bo~Cy Bo~Di', /SIF/],
    ['1 Al Fox\n2 Bo\n3\n#\n1 2 friends', 'Al Fox~Bo 3', /TGF/],
    ['1 2\n2 1\n#\n1 2', '1~2', /Edge list/],
    [
      'graph TD;\n%% class\nA[Al Fox] -->|knows| B(("Bo (2)")) & C\nC -- met --> D;D-.->E\nstyle A fill:#f00\nF',
      'Al Fox~Bo (2) Al Fox~C C~D D~E F',
    ],
    ['My class\n*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2', 'a~b'],
    ['DL N=2\nLABELS:\nAl Fox\nBo Li\nDATA:\n0 1\n1 0', 'Al Fox~Bo Li'],
  ]);
  testRefusals([
    ['p edge 3 3\ne 1 2', 1, /announces 3 links/],
    ['flowchart LR\na -->', 2, /Mermaid/],
  ]);
});
