import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Network } from '../../model/network';
import { encodeEntities } from '../text/entities';
import { excerpt } from '../text/phrases';

const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
/** What an NMTOKEN may hold in every edition of XML 1.0: schema validators still go by the tables of the older ones. */
const NOT_IN_TOKEN =
  /[^\w.:\-À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žƠ-ưǍ-ǰǺ-ȗḀ-ẛẠ-ỹΆΈ-ΊΌΎ-ΡΣ-ώЁ-ЌЎ-яё-ќў-ҁҐ-ӄא-תء-غف-يぁ-ゔァ-ヺー一-龥가-힣]+/gu;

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

/** A name that is a token stays the id, since NetworkX goes by ids. Others become one: "Bo_Lind", "Bo_Lind.2". */
function graphmlIds(names: readonly string[]): string[] {
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    const stem = name.replace(NOT_IN_TOKEN, '_');
    if (stem === name) return name;
    let [id, number] = [stem, lastNumber.get(stem) ?? 1];
    while (taken.has(id)) id = `${stem}.${++number}`;
    lastNumber.set(stem, number);
    taken.add(id);
    return id;
  });
}
