import { expect, test } from 'vitest';
import { writeNetwork } from '../../web/formats/write';
import { NAMES, pathOf } from '../web/formats/awkward';
import { folderWith, runIn } from './programs';

/** The type that GraphML's schema gives to the ids of nodes and the ends of edges. */
const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="ids"><complexType><sequence>
  <element name="id" type="NMTOKEN" maxOccurs="unbounded"/>
</sequence></complexType></element></schema>`;

test('a validator takes every GraphML id for an NMTOKEN, whatever letters the names have', () => {
  const letters = Array.from({ length: 0xd800 - 0xa1 }, (_, index) => String.fromCharCode(0xa1 + index)).join('');
  const graphml = writeNetwork(pathOf([...NAMES, letters]), 'graphml');
  const ids = [...graphml.matchAll(/(?:node id|source|target)="([^"]*)"/g)].map(([, id]) => `<id>${id}</id>`);
  expect(ids.length).toBeGreaterThan(NAMES.length);
  const folder = folderWith({ 'export.xml': graphml, 'ids.xsd': SCHEMA, 'ids.xml': `<ids>${ids.join('\n')}</ids>` });
  runIn(folder, 'xmllint', '--noout', 'export.xml');
  runIn(folder, 'xmllint', '--noout', '--schema', 'ids.xsd', 'ids.xml');
});
