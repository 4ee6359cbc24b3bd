import { describe, expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { sketch, testReadings, testRefusals } from './support';

describe('adjacency lists', () => {
  testReadings([
    ...[
      'a: b c\nb: c',
      'a: b, c\nb: a, c\nc:',
      'a:b,c\nb:c',
      'name,friends\na,"b, c"\nb,c',
      'a\tb;c\nb\tc',
      'a -- {b c}\nb -- c',
      "a ['b', 'c']\nb ['c']",
      'a b c\nb c',
      'Adjacency list:\na: b c\nb: c',
      '\nGraph 1, order 3.\n  a : b c;\n  b : c;',
      '3\na: b c\nb: c\nc:',
      "a: ['b', 'c']\nb: ['c']\nc: []",
      'a : {b, c}\nb : {c}',
      'a: b(3), c(1)\nb: (c, 2)',
      'a -> b, c\nb -> c',
      'a -> b c\nb -> a c\nc -> a b',
      'a b c\nb c\nc',
      'a,b,c\nb,a,c\nc,a,b',
      'a\tb\tc\nb\tc\t\nc\t\t',
      'Name,Friend 1,Friend 2\na,b,c\nb,c,',
      '#x.py\n# GMT Sun\n# \na b c\nb c',
      'a 2\nb {}\nc {}\nb 1\nc {}\nc 0',
    ].map((text) => [text, 'a~b a~c b~c', /^Adjacency list/] as const),
    ['Bo Lind: Al Fox, Ines\nInes: Al Fox', 'Bo Lind~Al Fox Bo Lind~Ines Ines~Al Fox'],
    ['0 1 2 3\n1 2\n3', '0~1 0~2 0~3 1~2'],
    ['1 2 3\n2 1 3\n3 1 2', '1~2 1~3 2~3', /^Adjacency list$/],
    ['#x.py\n# GMT Sun\n# \n(0, 0) (0, 1) (1, 0)\n(0, 1)', '(0, 0)~(0, 1) (0, 0)~(1, 0)'],
  ]);
});

describe('edge lists that resemble other tables', () => {
  testReadings([
    ['1 2 1\n2 3 1\n3 1 1', '1~2 2~3 3~1'],
    ['0 1 1\n1 2 1\n2 0 1', '0~1 1~2 2~0'],
    ['0 1 4\n0 2 3\n1 2 0', '0~1 0~2 1~2'],
    ['1 2 1\n2 3 1\n3', '1~2 2~3'],
    ['   source  target\n0       5       6\n1       6       7', '5~6 6~7'],
    ['a-b: 3\nb-c: 4', 'a~b b~c'],
    ['a -> b, 3\nb -> c, 4', 'a~b b~c'],
    ['id,node1,node2\n1,1,2\n2,2,3', '1~2 2~3'],
    ['who,whom,x,y\na,b,1,0\nb,c,0,1', 'a~b b~c'],
    ['(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}', '(0, 0)~(0, 1) (0, 0)~(1, 0)'],
    ["'=1+1,''-x\n'Tis,'@b", "=1+1~'-x 'Tis~@b"],
  ]);
});

describe('matrices', () => {
  testReadings([
    ...[
      ',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0',
      'Name,a,b,c\na,0,2.5,0\nb,2.5,0,1\nc,0,1,0',
      '   a  b  c\na  0  1  0\nb  1  0  1\nc  0  1  0',
      '"a" "b" "c"\n"a" 0 1 0\n"b" 1 0 1\n"c" 0 1 0',
      '\ta\tb\tc\na\t\tx\t\nb\tx\t\tX\nc\t\tx\t',
      ';a;b;c\na;-;0,5;0\nb;0,5;-;1\nc;0;1;-',
      ',c,a,b\na,0,0,1\nb,1,1,0\nc,0,0,1',
      'a,b,c\n0,1,0\n1,0,1\n0,1,0',
      'a,b,c,who\n0,2,0,a\n2,0,1,b\n0,1,0,c',
      'c;b;a;\n0;1;0;a\n1;0;1;b\n0;1;0;c',
      'a 0 1 0\nb 1 0 1\nc 0 1 0',
      ',1,2,3\na,0,1,0\nb,1,0,1\nc,0,1,0',
      '| | a | b | c |\n|---|---|---|---|\n| a | 0 | 1 | 0 |\n| b | 1 | 0 | 1 |\n| c | 0 | 1 | 0 |',
      '\t\ta\tb\tc\n\ta\t0\t1\t0\n\tb\t1\t0\t1\n\tc\t0\t1\t0',
      'Who knows whom\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0',
      ',a,b,c\na,False,True,False\nb,True,False,True\nc,False,True,False',
    ].map((text) => [text, 'a~b b~c', /^Adjacency matrix/] as const),
    ...[
      '0 2 0\n2 0 3\n0 3 0',
      '3\n0 1 0\n1 0 1\n0 1 0',
      '010\n101\n010',
      '0,1,0,\n1,0,1,\n0,1,0,',
      ',1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0',
      '1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0',
      '0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0',
      '"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0',
      '     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0',
    ].map((text) => [text, '1~2 2~3', /^Adjacency matrix/] as const),
    ['0,1,2\n0,1,0\n1,0,1\n0,1,0', '0~1 1~2'],
    [',0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0', '0~1 1~2'],
    [',a,b\na,0,1\nb,0,0', 'a~b', /one-way entries/],
    [',a,a,b\na,0,1,0\na,1,0,0\nb,0,0,0', 'a~a (2) b'],
    ['"","Bo.Lind","Al"\n"Bo Lind",0,1\n"Al",1,0', 'Bo Lind~Al'],
    [',Go,Tea,Gym\na,1,0,1\nb,0,1,0', 'a~Go a~Gym b~Tea', /^Two-mode/],
  ]);

  testRefusals([
    ['   source target\n0  a  b\n..  ...  ...\n99  c  d', 3, /left out/],
    ['0 1 0 1\n1 0 1 0\n0 1 0 1', 1, /3 rows and 4 columns/],
    [',a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,0', 1, /“d” has no row/],
    [',a,b,c\na,0,1,0\nb,1,0\nc,0,1,0', 3, /row 2 has 2 entries/],
    [',a,b,c\na,0,1,0\nB0,1,0,1\nc,0,1,0', 1, /“b” has no row/],
    [',a,b,c\na,0,1,0\nb,1,0,l\nc,0,1,0', 3, /Expected a number/],
    ['2 3\n1 3 4 5\n1 2 4\n2 3 5 6 7\n2 4\n4 5', 1, /lists of neighbours/],
  ]);

  test('a matrix that is not square can be read as two-mode', () => {
    expect(sketch('1 0 1\n0 1 0', 'two-mode')).toBe('row 1~column 1 row 1~column 3 row 2~column 2');
  });
});

test('tables longer than the sample are told by their first rows', () => {
  const nodes = (count: number) => Array.from({ length: count }, (_, node) => node);
  const ring = nodes(4000).map((node) => [0, 1, 2, 3998, 3999].map((step) => (node + step) % 4000).join(' '));
  expect(readNetwork(ring.join('\n')).network.edges).toHaveLength(8000);
  const rows = nodes(200).map((row) => [
    `n${row}`,
    ...nodes(200).map((column) => (Math.abs(row - column) === 1 ? 7 : 0)),
  ]);
  const matrix = [['', ...rows.map(([label]) => label)], ...rows].join('\n');
  expect(readNetwork(matrix).network.edges).toHaveLength(199);
});
