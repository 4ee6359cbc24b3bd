import { expect, test } from 'vitest';
import { nameFinder } from '../../../web/model/similar-names';

const find = nameFinder(['Amira Khan', 'Chloé', 'Sam Li', 'Sam Ng', 'Omar', 'Ana', 'Pupil 1', '李明']);

test.each([
  ['Amira', ['Amira Khan'], false],
  ['khan, amira', ['Amira Khan'], false],
  ['Chloe', ['Chloé'], false],
  ['sam', ['Sam Li', 'Sam Ng'], false],
  ['Omra', ['Omar'], true],
  ['Amirra Kahn', ['Amira Khan'], true],
  ['Amria', ['Amira Khan'], true],
  ['Omar Said', ['Omar'], true],
  ['Omar', [], false],
  ['Ann', [], false],
  ['Pupil 2', [], false],
  ['李华', [], false],
  ['?', [], false],
])('%s finds %j', (typed, names, isTypo) => {
  expect(find(typed)).toEqual({ names, isTypo });
});
