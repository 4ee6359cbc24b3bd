import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { isMoment } from '../table/cells';
import { isHeading } from '../table/header-words';
import { excerpt } from '../text/phrases';

const count = (name: string, pattern: RegExp) => name.match(pattern)?.length ?? 0;
const matches = (pattern: RegExp) => (name: string) => pattern.test(name);

export const hasStrayBracket = (text: string): boolean => count(text, /[([{]/g) !== count(text, /[)\]}]/g);

interface Sign {
  readonly test: (name: string) => boolean;
  readonly describe: (name: Message) => Message;
  /** Real names almost never have this sign. */
  readonly isGrave?: boolean;
}

/** Signs in a name that suggest that the input was misread. */
const SIGNS: readonly Sign[] = [
  { test: isMoment, describe: (name) => msg`the name ${name} is a date or a time`, isGrave: true },
  { test: hasStrayBracket, describe: (name) => msg`the name ${name} has a stray bracket`, isGrave: true },
  {
    test: matches(/^(\\[a-z]{3,}|<(chr|int|dbl|fct)>$|\[\d+\]|[=&|]$|[\w.]+\(\)$)/),
    describe: (name) => msg`the name ${name} is a piece of code`,
    isGrave: true,
  },
  {
    test: matches(/^\(?-?\d+\.\d{3,}\b[^.]*($|,)/),
    describe: (name) => msg`the name ${name} is a coordinate or a measurement`,
  },
  { test: matches(/[;|\t]|--|->|,.*,|^,|,$/), describe: (name) => msg`the name ${name} holds a separator` },
  { test: isHeading, describe: (name) => msg`the name ${name} is a heading` },
];

export interface Doubt {
  readonly reason: Message;
  /** At least a quarter of the names have the sign, so it is not just one unusual name. */
  readonly isWidespread: boolean;
  /** So many names are nonsense that a guessed reading must be refused. */
  readonly isGrave: boolean;
}

/** The sign, if there is one, that these names come from a wrong reading. */
export function doubtAbout(names: readonly string[]): Doubt | undefined {
  const doubts = SIGNS.flatMap(({ test, describe, isGrave = false }) => {
    const odd = names.filter((name) => test(name.slice(0, 200)));
    if (odd[0] === undefined) return [];
    const isWidespread = odd.length > 1 && odd.length * 4 >= names.length;
    return { reason: describe(excerpt(odd[0])), isWidespread, isGrave: isGrave && isWidespread };
  });
  return doubts.find(({ isGrave }) => isGrave) ?? doubts.find(({ isWidespread }) => isWidespread) ?? doubts[0];
}
