import { expect, test } from 'vitest';
import { tidy } from '../../../web/formats/network/tidy';
import type { Network } from '../../../web/model/network';
import { namedEdges } from './support';

// Omar answered twice. Zoe was absent, and nobody spelled her name alike.
const network: Network = {
  names: ['Ines', 'Omar', 'Omra', 'Zoey', 'Zoi'],
  edges: [
    [0, 1],
    [2, 0],
    [0, 3],
    [2, 4],
  ],
};
const statements = { respondents: new Set([0, 1, 2]), isMutual: () => false };

test.each([
  [{ zoi: 'Zoey' }, false, 'Ines,Omar Omra,Ines Ines,Zoey Omra,Zoey'],
  [{ omra: 'Omar' }, false, 'Ines,Omar Ines,Zoey Omar,Zoi'],
  [{ omra: 'Omar' }, true, 'Ines,Omar'],
  [{ zoi: 'Omra', omra: 'Omar' }, false, 'Ines,Omar Ines,Zoey'],
  [{ zoi: 'Zoey', zoey: null }, false, 'Ines,Omar Omra,Ines'],
  [{ zoi: 'Zoey', zoey: 'Zoi', omra: 'Nobody' }, false, 'Ines,Omar Omra,Ines Ines,Zoey Omra,Zoi'],
])('with %j meant, and mutual links only: %s', (meant, mutualOnly, links) => {
  const tidied = tidy(network, statements, {
    meant: new Map<string, string | null>(Object.entries(meant)),
    mutualOnly,
  });
  expect(namedEdges(tidied.network).join(' ')).toBe(links);
});
