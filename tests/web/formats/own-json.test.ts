import { expect, test } from 'vitest';
import { readTranslated } from './support';

test('one list under both "links" and "edges" is no repeat, and two lists are joined', () => {
  const link = (source, target) => [{ source, target }];
  const read = (edges) =>
    readTranslated(
      JSON.stringify({ nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }], links: link('a', 'b'), edges }, null, 1),
    );
  expect(read(link('a', 'b')).summary).not.toContain('repeat');
  expect(read(link('b', 'c')).network.edges).toHaveLength(2);
});
