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
    ['g = Graph[Range[3], {1 ↔ 2}]', '1~2 3'],
    ...[
      '{{0, 1, 0}, {1, 0, 1}, {0, 1, 0}}',
      'AdjacencyGraph[{{0, 1, 0}, {1, 0, 1}, {0, 1, 0}}]',
      'In[3]:= EdgeList[g]\n\nOut[3]//InputForm= {1 <-> 2, 2 <-> 3}',
      '(* a path *)\n{1 \\[TwoWayRule] 2, 2 \\[TwoWayRule] 3}',
      'sage: G.edges()\n[(1, 2, None), (2, 3, None)]',
      'sage: G = Graph({1: [2], 2: [3]})',
      '>>> G.add_edges_from([(1, 2),\n(2, 3)])',
      '## IGRAPH U--- 3 2 --\n## + edges:\n## [1] 1--2 2--3',
      '> E(g)\n+ 2/2 edges from 5f93195:\n[1] 1--2 2--3',
      '     [,1] [,2]\n[1,]    0    1\n[2,]    1    0\n[3,]    0    1\n     [,3]\n[1,]    0\n[2,]    1\n[3,]    0',
      '3 x 3 sparse Matrix of class "ngCMatrix"\n\n[1,] . | .\n[2,] | . |\n[3,] . | .',
      'W =\n\n   1.0e+03 *\n\n  0 1.5 0\n  1.5 0 2\n  0 2 0',
      'A =\n\nCompressed Column Sparse (rows = 3, cols = 3, nnz = 2 [22%])\n\n  (1, 2) -> 1\n  (2, 3) -> 1',
      '  (1, 2)\t1\n  (2, 3)\t1',
      'A = [0 1 0\n     1 0 1\n     0 1 0];',
      'A = [0 1 0; ...\n 1 0 1; ...\n 0 1 0];',
      '3×3 Matrix{Int64}:\n 0  1  0\n 1  0  1\n 0  1  0',
      '\\left[{\\begin{array}{*{3}{c}} \\cdot&1&\\cdot \\\\ 1&\\cdot&1 \\\\ \\cdot&1&\\cdot \\end{array}}\\right]',
    ].map((text) => [text, '1~2 2~3'] as const),
    ...[
      '> edges\n  alumno amigo\n1 Al Fox    Bo\n2     Bo    Cy',
      '     from     to\n   <char> <char>\n1: Al Fox     Bo\n2:     Bo     Cy',
      '#> # A tibble: 2 × 2\n#>   quien  amigo\n#>   <chr>  <chr>\n#> 1 Al Fox Bo\n#> 2 Bo     Cy',
      'IGRAPH UN-- 3 2 --\n+ edges (vertex names):\nAl Fox -- Bo\n    Bo -- Al Fox,\n  Cy\n    Cy -- Bo',
      "ans =\n\n  2×1 table\n\n  EndNodes\n  ________\n\n  {'Al Fox'}  {'Bo'}\n  {'Bo'    }  {'Cy'}",
      '\\bordermatrix{ & Al Fox & Bo & Cy \\cr Al Fox & 0 & 1 & 0 \\cr Bo & 1 & 0 & 1 \\cr Cy & 0 & 1 & 0 \\cr}',
    ].map((text) => [text, 'Al Fox~Bo Bo~Cy'] as const),
    ['IGRAPH U--- 3 2 --\n+ edges:\n0 -- 1     2 -- 1\n1 -- 0 2', '0~1 2~1'],
    ["sage: G.graph6_string()\n'Bg'", '0~1 1~2'],
  ]);
  testRefusals([
    ['IGRAPH 1a2b3c4 U--- 9 8 --\n+ edges:\n[1] 1--2\n+ ... omitted several edges', undefined, /printed 1 of 8/],
    ['# A tibble: 20 × 2\n  from  to\n  <chr> <chr>\n1 a     b\n# ℹ 19 more rows', undefined, /only a part/],
    ['g <- make_graph(c(1,2, 2,3))', undefined, /R code/],
    ['Graph[{1 <-> 2, 2 <->', 1, /Mathematica link/],
    ['\\begin{tikzpicture}\n\\draw (a) -- (b);\n\\end{tikzpicture}', undefined, /TikZ/],
  ]);
});

describe('small formats', () => {
  testReadings([
    ['c a path\np edge 4 2\ne 1 2\ne 2 3', '1~2 2~3 4'],
    ['p tw 3 2\n1 2\nc half way\n2 3', '1~2 2~3'],
    ['% a path\n4 2\n2\n1 3\n2\n\n', '1~2 2~3 4', /METIS/],
    ['3 2 011\n7 2 5\n% the middle\n7 1 5 3 1\n4\t2\t1', '1~2 2~3', /METIS/],
    ['5 5\n2 5\n1 3\n2 4\n3 5\n1 4', '1~2 1~5 2~3 3~4 4~5', /METIS/],
    ['c---\np twins 3 2\n1 2\n2 3', '1~2 2~3'],
    ['1 a\n2 b\n# edges\n1 2', 'a~b', /TGF/],
    ['graph\n n@{ shape: circle, label: "a" } --- b %% friends', 'a~b', /Mermaid/],
    ['GO:1\tpp\tFox, Al\nGO:2', 'GO:1~Fox, Al GO:2', /SIF/],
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
    ['p edge 3 3\ne 1 2', 1, /declares 3 links/],
    ['p hs 3 1\n1 2 3', undefined, /DIMACS problem that is not a graph/],
    ['sequenceDiagram\na->>b: hi', undefined, /not a Mermaid flowchart/],
    ['flowchart LR\na -->', 2, /Mermaid/],
  ]);
});
