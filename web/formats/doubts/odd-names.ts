import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { hasStrayBracket, isMoment } from '../table/cells';
import { isHeading } from '../table/header-words';
import { excerpt } from '../text/phrases';

const matches = (pattern: RegExp) => (name: string) => pattern.test(name);

/** Signs that the wrong cells were read as names. Real names almost never have the grave ones. */
const SIGNS: readonly (readonly [test: (name: string) => boolean, describe: (name: Message) => Message, 'grave'?])[] = [
  [isMoment, (name) => msg`The name ${name} is a date or a time.`, 'grave'],
  [hasStrayBracket, (name) => msg`The name ${name} has a stray bracket.`, 'grave'],
  [
    matches(/^(\\[a-z]{3,}|<(chr|int|dbl|fct)>$|\[\d+\]|[=&|]$|[\w.]+\(\)$)/),
    (name) => msg`The name ${name} is a piece of code.`,
    'grave',
  ],
  [matches(/^\(?-?\d+\.\d{3,}\b[^.]*($|,)/), (name) => msg`The name ${name} is a coordinate or a measurement.`],
  [matches(/[;|\t]|--|->|,.*,|^,|,$/), (name) => msg`The name ${name} contains a separator.`],
  [isHeading, (name) => msg`The name ${name} looks like a heading.`],
];

export interface OddNames {
  readonly name: string;
  readonly reason: Message;
  /** At least a quarter of the names have the sign, so it is not just one unusual name. */
  readonly isWidespread: boolean;
  /** So many names are nonsense that a guessed reading must be refused. */
  readonly isGrave: boolean;
}

export const isWidespread = (count: number, names: readonly string[]): boolean =>
  count > 1 && count * 4 >= names.length;

/** The strongest sign that other settings would be better. Unlike a table, a file may declare a few odd names. */
export function findOddNames(names: readonly string[], isTable: boolean): OddNames | undefined {
  const found = SIGNS.flatMap(([test, describe, gravity]) => {
    const [name, ...more] = names.filter((name) => test(name.slice(0, 200)));
    const isMany = isWidespread(more.length + 1, names);
    if (name === undefined || !(isTable || isMany)) return [];
    return { name, reason: describe(excerpt(name)), isWidespread: isMany, isGrave: isMany && gravity === 'grave' };
  });
  return found.find(({ isGrave }) => isGrave) ?? found.find(({ isWidespread }) => isWidespread) ?? found[0];
}
