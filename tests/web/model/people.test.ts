import { expect, test } from 'vitest';
import { STUDY_GROUP } from '../../../web/examples/study-group';
import { newDoc } from '../../../web/model/document';
import { mergeNodes } from '../../../web/model/edits';
import { docWithMadeUpNames, hasMadeUpNames } from '../../../web/model/made-up-names';
import { readSaved, writeSaved } from '../../../web/model/saved';

test('merging any two people gives a valid network with the links of both', () => {
  const { names, edges } = STUDY_GROUP.network;
  const named = (network, rename = (name) => name) =>
    new Set(
      network.edges
        .map((edge) => edge.map((node) => rename(network.names[node])).sort())
        .filter(([a, b]) => a !== b)
        .map(String),
    );
  for (const merged of names.keys()) {
    for (const kept of [...names.keys()].filter((node) => node !== merged)) {
      const { doc } = readSaved(
        writeSaved({ doc: mergeNodes({ ...STUDY_GROUP, attackers: [merged, kept] }, merged, kept) }),
      );
      expect(named(doc.network)).toEqual(
        named({ names, edges }, (name) => (name === names[merged] ? names[kept] : name)),
      );
      expect(doc.attackers.map((node) => doc.network.names[node])).toEqual([names[kept]]);
    }
  }
});

test('a false link that meets a real one in a merge is real', () => {
  const network = {
    names: ['a', 'b', 'c', 'd'],
    edges: [
      [0, 2],
      [1, 2],
      [1, 3],
    ],
  };
  const doc = mergeNodes(
    {
      ...newDoc('', network, null),
      added: [
        [1, 2],
        [1, 3],
      ],
    },
    1,
    0,
  );
  expect(doc.added).toEqual([[0, 2]]);
});

test('made-up names leave the picture as it was, and nothing of the real names', () => {
  const doc = docWithMadeUpNames(STUDY_GROUP, 'Other');
  const picture = ({ network, positions, attackers }) => ({
    links: network.edges
      .map((edge) =>
        edge
          .map((node) => JSON.stringify(positions[node]))
          .sort()
          .join(),
      )
      .sort(),
    attackers: attackers.map((node) => positions[node]),
  });
  expect(picture(doc)).toEqual(picture(STUDY_GROUP));
  expect([doc, STUDY_GROUP].map(({ network }) => hasMadeUpNames(network))).toEqual([true, false]);
});
