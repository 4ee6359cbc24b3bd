import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { sketch, testReadings, testRefusals } from './support';

const graphml = (body: string, keys = '') => `<graphml>${keys}<graph>${body}</graph></graphml>`;
const key = (name: string) => `<key id="k" for="node" attr.name="${name}"/>`;
const named = (id: string, name: string) => `<node id="${id}"><data key="k">${name}</data></node>`;
const drawn = (label: string) => `<data key="d6"><y:ShapeNode><y:NodeLabel>${label}</y:NodeLabel></y:ShapeNode></data>`;
const LINK = '<edge source="a" target="b"/>';
const TWINS = graphml(named('a', 'Ines') + named('b', 'Ines') + LINK, key('label'));

testReadings([
  [`\n <?xml version="1.0"?>\n<!-- <x> -->${graphml(`${LINK}<node id="b"/><node id="a"/>`)}`, 'a~b', /^GraphML$/],
  [graphml(named('a', 'R&amp;D') + named('b', '<![CDATA[<b>]]>') + LINK, key('name')), 'R&D~<b>'],
  [graphml(named('a', '\n  Ines\n') + named('b', ' ') + LINK, key('Label')), 'Ines~b'],
  [graphml(named('a', 'red') + LINK, key('colour')), 'a~b', /1 undeclared node/],
  [graphml(`${named(' a ', ' a ')}<node id="b "/><edge source=" a " target="b "/>`, key('label')), 'a~b'],
  ['<gexf><graph><node id="a" label=" Ines "/></graph></gexf>', 'Ines'],
  [TWINS, 'Ines~Ines (2)', /repeated name/],
  [
    graphml(
      `<node id="g">${drawn('Box')}<graph><node id="a">${drawn('Ines')}</node></graph></node><node id="b"/>${LINK}`,
    ),
    'Ines~b',
    /1 group ignored/,
  ],
  [graphml(`<node id="b">${drawn('Box')}<graph><node id="a"/></graph></node>${LINK}`), 'a~Box'],
  [
    `<g:graphml xmlns:g="x"><g:graph edgedefault="directed">${LINK}</g:graph><g:graph/></g:graphml>`,
    'a~b',
    /direction ignored.*first of 2/,
  ],
  [
    `<gexf><graph mode="dynamic"><nodes><node id="g"><nodes><node id="a" label="Ines"/></nodes></node><node id="b"/></nodes><edges><edge source="a" target="b" type="directed"/></edges></graph></gexf>`,
    'Ines~b',
    /^GEXF; direction ignored; 1 group ignored; all times merged$/,
  ],
]);

testRefusals([
  ['<graphml><graph>\n<node id="a"/>', 2, /cut short/],
  [graphml('\n<node id="a"/>\n<node id="a"/>'), 3, /Two nodes/],
  [graphml('\n<edge source="a"/>'), 2, /no “target”/],
  [graphml('<hyperedge/>'), 1, /Hyperedges/],
  [graphml('<a>'.repeat(101)), 1, /nested more than 100/],
  [`<!DOCTYPE graphml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>\n${graphml('<node id="&b;"/>')}`, 2, /undefined entity/],
]);

test('repeated labels offer the ids as names', () => {
  expect(readNetwork(TWINS).alternatives.map(({ request }) => request.format)).toEqual(['ids']);
  expect(sketch(TWINS, 'ids')).toBe('a~b');
});
