import { expect, test } from 'vitest';
import { readTranslated, refusal, sketch } from './support';

const LINK = 'edge [ source 0 target 1 ]';
const pair = (first: string, second = 'label "b"') =>
  `graph [\nnode [ id 0 ${first} ]\nnode [ id 1 ${second} ]\n${LINK}\n]`;

test.each([
  ['NetworkX', pair('label "In&#233;s &#34;I&#x22; &#38;amp;" weight +INF'), 'Inés "I" &amp;~b'],
  ['igraph', `Creator "igraph version 0.10"\nVersion 1\n${pair('name "a"', 'name "R&D"')}`, 'a~R&D'],
  [
    'Gephi',
    'graph\n[\nCreator "Gephi"\nnode [ id "x" label "a" graphics [ x -1.5E2 ] ]\nedge [ id 0 source "x" target "y" ] ]',
    'a~y',
  ],
  ['yEd', pair('label "" LabelGraphics [ text "J&uuml;rgen" ] ] node [ id 2 label "Box" isGroup 1'), 'Jürgen~b'],
  ['Cytoscape', pair('root_index -1 label "say \\"hi\\" now"', 'label "C:\\"'), 'say "hi" now~C:\\'],
  ['comments', `# made by [me]\n${pair('# "x\n label "a # [b]"')}`, 'a # [b]~b'],
  ['links first', `graph[${LINK} node[id 1 label "b"] node[id 0 label "a"] node[id 2]]`, 'a~b 2'],
  ['odd names', pair('label "__proto__"', 'label "&constructor; &#99999999;"'), '__proto__~&constructor; &#99999999;'],
])('%s', (_, text, expected) => {
  expect(sketch(text)).toBe(expected);
});

test('nodes with one label stay apart, and take no name that another has', () => {
  const text =
    'graph [ directed 1 node [ id 0 label "Ines" ] node [ id 1 label "Ines" ] node [ id 2 label "Ines (2)" ] ]';
  const { network, summary } = readTranslated(text);
  expect(network.names).toEqual(['Ines', 'Ines (3)', 'Ines (2)']);
  expect(summary).toMatch(/^GML; direction ignored; 1 repeated name numbered, as in “Ines \(3\)”/);
});

test('undeclared nodes and further graphs are reported', () => {
  const { summary } = readTranslated(`graph [ node [ id 0 ] ${LINK} ] graph [ node [ id 7 ] ]`);
  expect(summary).toBe('GML; 1 undeclared node added; only the first of 2 graphs read');
});

test.each([
  ['graph [\nnode [ id 0 ]\nnode [ id 1', 3, /cut short/],
  ['graph [\nnode [ id 0 label "a ]\n]', 2, /quote/],
  ['graph [\nnode [ id 0 label "a\nb" ]\nnode [ id 0 ] ]', 4, /Two nodes have the id/],
  ['graph [\nnode [ ] ]', 2, /no “id”/],
  ['graph [\nedge [ source 0 ] ]', 2, /no “target”/],
  ['graph [\nnode [ id ] ]', 2, /Expected a value. Found “\] \]”/],
  ['graph [ node [ id 0 ]\n]\n]', 3, /no matching “\[”/],
  ['graph [ node [ id 0 ] ]\nnode [ id 1 ]', 2, /outside the graph/],
  ['graph [ node [ id 0\nnode [ id 1 ] ] ]', 2, /inside another list/],
  [`graph [ ${'a [ '.repeat(100)}`, 1, /nested more than 100/],
])('%j is refused at line %i', (text, line, cause) => {
  expect(refusal(text)).toMatchObject({ line, message: expect.stringMatching(cause) });
});
