import { describe } from 'vitest';
import { testReadings, testRefusals } from './support';

describe('Pajek', () => {
  testReadings([
    [
      '% c\n*Network x\n*Vertices 3\n1 "Bo Lind" 0.1 0.2\n2 Ines 0.0 0.0 ellipse\n*Arcs\n1 2 2 c Red\n*Edges',
      'Bo Lind~Ines 3',
      /direction/,
    ],
    ['*vertices 2\n1 "Al "Big"" 0 0\n2 "a \\"b\\" \\\\"\n*edges\n1 2', 'Al "Big"~a "b" \\'],
    ['*Vertices 4\n*Edgeslist\n1 2 -3\n4', '1~2 1~3 4'],
    ['*Vertices 2\n0 "a"\n1 "b"\n*Edges\n0 1', 'a~b'],
    ['*Vertices 3\n*Matrix\n0 1 0\n1 0\n2.5\n0 2.5 0', '1~2 2~3', /^Pajek$/],
    ['*Vertices 3 1\n*Matrix\n1 1', '1~2 1~3', /two-mode/],
    ['*Vertices 3\n*Edges :1 "likes"\n1 2\n*Edges\n2: 2 3', '1~2 2~3', /2 relations merged/],
    [
      '*Partition p\n*Vertices 1\n7\n*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 9\n*Edges\n8 9',
      '1~2',
      /first of 2/,
    ],
  ]);
  testRefusals([
    ['*Vertices 2\n*Edges\n1 3', 3, /from 1 to 2, found “3”/],
    ['*Vertices 2\n*Edges\n1', 3, /end of the line/],
    ['*Vertices 3\n1 "a"\n2 "b"', 3, /cut short/],
    ['*Vertices 2\n1 "a\n*Edges', 2, /quote/],
    ['*Vertices 2\n*Matrix\n0 1\n1', 4, /ends early/],
    ['*Vertices 99999999999', 1, /limit of 20,000 nodes/],
    ['*Edges\n1 2', 1, /Vertices/],
  ]);
});

describe('Matrix Market', () => {
  const banner = '%%MatrixMarket matrix';
  testReadings([
    [`${banner} coordinate real general\n% c\n3 3 3\n1 2 .5\n2 1 .5\n1 3 0`, '1~2 3', /^Matrix Market$/],
    [`${banner} coordinate pattern general\n1 2 2\n1 1\n1 2`, 'row 1~column 1 row 1~column 2'],
    [`${banner} array integer general\n2 3\n0\n1\n0\n0\n0\n0`, 'row 2~column 1 row 1 column 2 column 3'],
    [`${banner} array real symmetric\n3 3\n0\n0\n1\n0\n1\n0`, '3~1 3~2'],
    [`${banner} array real skew-symmetric\n3 3\n1\n0\n-1`, '2~1 3~2'],
  ]);
  testRefusals([
    [`${banner} coordinate pattern general\n3 3 2\n1 2`, 2, /declares 2 links, but 1 follows/],
    [`${banner} coordinate pattern general\n3 3 1\n0 2`, 3, /from 1 to 3/],
    [`${banner} array real general\n20000 20000\n1`, 3, /ends early/],
    [`${banner} array real general\n9999999 9999999`, 2, /limit/],
  ]);
});

describe('UCINET DL', () => {
  testReadings([
    ['DL N = 3\nData:\n0 1 0\n1 0 1\n0 1 0', '1~2 2~3', /^UCINET DL$/],
    ['dl n=3, format=fullmatrix\nlabels:\n"Bo Lind",n,data\ndata:\n0 1 0 1 0 0 0 0 0', 'Bo Lind~n data'],
    [
      'DL\nN=2\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\na\nb\nCOLUMN LABELS:\na\nb\nDATA:\n 0 1\n 1 0',
      'a~b',
    ],
    ['dl n 3 labels embedded\ndata:\na b c\na 0 1 0\nb 1 0 0\nc 0 0 0', 'a~b c'],
    ['dl n=3 format=lowerhalf diagonal=absent\ndata:\n1\n0 1', '2~1 3~2'],
    ['dl n=3 format=uh\ndata:\n0 1 0\n0 1\n0', '1~2 2~3'],
    ['dl n=3 format=edgelist1\nlabels embedded:\ndata:\na b 2\n"c d" a 0', 'a~b c d'],
    ['dl n=3 format=edgelist1\nlabels:\na,b,c\nlabels embedded\ndata:\nc b', 'c~b a'],
    ['dl n=4 format=nodelist1\nlabels embedded\ndata:\na b c', 'a~b a~c 4', /1 unnamed node/],
    ['dl n=3 format=nodelist1b\ndata:\n2 2 3\n0\n0', '1~2 1~3'],
    ['dl nr=1 nc=2\nrow labels:\nIn\ncol labels:\nGo Tea\ndata:\n1 1', 'In~Go In~Tea', /different nodes/],
    ['dl nr=2 nc=1 format=edgelist2\nlabels embedded\ndata:\na x\nb x', 'a~x b~x'],
    ['dl n=2 nm=2\nmatrix labels:\nx y\ndata:\n0 0 0 0\n0 1 1 0', '1 2', /first of 2 matrices/],
    ['dl n=3 nm=2 format=el1\ndata:\n1 2\n!\n2 3', '1~2 3', /first of 2/],
  ]);
  testRefusals([
    ['dl n=2\ndata:\n0 1\n1', 4, /ends early/],
    ['dl n=2\ndata:\n0 1 1\n1 0 1', 4, /more values/],
    ['dl n=2 format=edgelist1\ndata:\n1 3', 3, /from 1 to 2/],
    ['dl n=2\nformat=blockmatrix\ndata:', 2, /cannot be read/],
    ['dl n=2\nlabels:\nBo Lind Al\ndata:', 4, /3 labels for 2 nodes/],
    ['dl n=99999999\ndata:', 1, /limit/],
  ]);
});

describe('graph6', () => {
  testReadings([
    ['Bg\n', '0~1 1~2'],
    ['>A geng -c 3\nBW\nBw\n', '0~2 1~2', /first of 2 graphs/],
    ['>>sparse6<<:Fa@x^', '0~1 0~2 1~2 5~6 3 4', /^sparse6$/],
    [':Fa@x^', '0~1 0~2 1~2 5~6 3 4'],
    ['&BP?', '1~0 2~1', /^digraph6; direction ignored/],
  ]);
  testRefusals([
    ['IheA@GU', 1, /too short/],
    ['>>graph6<<Bgg', 1, /too long/],
    ['>>graph6<<B!', 1, /not a character/],
    ['>>sparse6<<:~~~~~~~~', 1, /limit/],
  ]);
});
