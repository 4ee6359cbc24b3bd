import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Network } from '../../model/network';
import { encodeEntities } from '../text/entities';
import { excerpt } from '../text/phrases';
import { graphmlIds } from './graphml-ids';

const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const escaped = (text: string): string => encodeEntities(text, /[&<>"\p{Cc}\u2028\u2029]/gu);

/** A label is trimmed on reading, unless it says otherwise. */
const spacing = (name: string): string => (name === name.trim() ? '' : ' xml:space="preserve"');

/** The name is the label, as an id cannot hold every name. */
export function writeGraphml({ names, edges }: Network): string[] {
  const impossible = names.find((name) => NOT_IN_XML.test(name));
  if (impossible !== undefined) {
    throw new InputError(
      msg`GraphML cannot hold a character of ${{ name: excerpt(JSON.stringify(impossible)) }}. Rename the node, or choose JSON.`,
    );
  }
  const ids = graphmlIds(names).map(escaped);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '  <key id="label" for="node" attr.name="label" attr.type="string"/>',
    '  <graph edgedefault="undirected">',
    ...names.map(
      (name, node) => `    <node id="${ids[node]}"><data key="label"${spacing(name)}>${escaped(name)}</data></node>`,
    ),
    ...edges.map(([source, target]) => `    <edge source="${ids[source]}" target="${ids[target]}"/>`),
    '  </graph>',
    '</graphml>',
  ];
}
