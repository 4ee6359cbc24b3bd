import { describe, expect, test } from 'vitest';
import { refusal, testReadings, testRefusals } from './support';

const group = (prefix: string, size: number) => `{${Array.from({ length: size }, (_, at) => prefix + at).join(' ')}}`;

testReadings([
  ['/* x */ // y\n# z\nstrict digraph "a {" { a -> b -> c [label="x"]; }', 'a~b b~c', /^DOT; direction ignored$/],
  ['graph{rankdir=LR;node[shape=box,label="\\N"];edge[a=b][c=d] a--b}', 'a~b', /^DOT$/],
  ['graph G\n{\na:p:n -- b:"q" -- -1.5 }', 'a~b b~-1.5'],
  ['graph { subgraph cluster_0 { label="Box"; a; b } c -- subgraph cluster_0 { d } }', 'c~a c~b c~d'],
  ['graph { a -- { b -- c } }', 'b~c a~b a~c'],
  ['graph { a, b -- c; {rank=same; a d} }', 'a~c b~c d'],
  ['graph { 0 -- 1; 0 [label="In" + "es\\l"]; 1 [name="Al \\"B\\""] }', 'Ines~Al "B"'],
  ['graph { a [label=<<b>R&amp;D</b><br/>lab>]; b [label=""]; a -- b }', 'R&D lab~b'],
  ['graph { a [label="x"]; b [label="x"]; a -- b }', 'x~x (2)'],
  ['graph { node [shape=record]; a [label="<f0> x|<f1> y"]; a:f0 -- b }', 'a~b'],
  ['graph { "node" -- "a//b" -- "lo\\\nng" -- Inés }', 'node~a//b a//b~long long~Inés'],
  ['graph { a } graph { b }', 'a', /only the first/],
]);

testRefusals([
  ['graph {\na -- b', 2, /cut short/],
  ['graph {\na -- ;\n}', 2, /a node after/],
  ['graph {\n"a -- b }', 2, /quote/],
  ['graph {\nAna-Lu -- Bo }', 2, /Expected/],
  ['graph { a }\nb -- c }', 2, /nothing after/],
  [`graph ${'{'.repeat(102)}`, 1, /nested more than 100/],
]);

describe('groups that stand for too many pairs', () => {
  test('are refused before they are multiplied', () => {
    expect(refusal(`graph { ${group('a', 5000)} -- ${group('b', 5000)} }`).message).toMatch(/2,000,000 links/);
  });

  test('are refused although they only repeat a few links', () => {
    const repeated = 'subgraph s {} -- subgraph s {};'.repeat(600);
    expect(refusal(`graph { subgraph s ${group('a', 100)} ${repeated} }`).message).toMatch(/limit/);
  });
});
