import { isMoment } from '../table/cells';
import { isHeading } from '../table/header-words';
import { excerpt } from '../text/phrases';

const count = (name: string, pattern: RegExp) => name.match(pattern)?.length ?? 0;
const matches = (pattern: RegExp) => (name: string) => pattern.test(name);

export const hasStrayBracket = (text: string): boolean => count(text, /[([{]/g) !== count(text, /[)\]}]/g);

/** What a wrong reading leaves among the names. The grave signs are hardly ever names; the others can be. */
const SIGNS: readonly (readonly [what: string, test: (name: string) => boolean, isGrave?: boolean])[] = [
  ['is a date or a time', isMoment, true],
  ['has a stray bracket', hasStrayBracket, true],
  ['is a piece of code', matches(/^(\\[a-z]{3,}|<(chr|int|dbl|fct)>$|\[\d+\]|[=&|]$|[\w.]+\(\)$)/), true],
  ['is a coordinate or a measurement', matches(/^\(?-?\d+\.\d{3,}\b[^.]*($|,)/)],
  ['holds a separator', matches(/[;|\t]|--|->|,.*,|^,|,$/)],
  ['is a heading', isHeading],
];

export interface Doubt {
  readonly text: string;
  /** A quarter of the names show the sign, which is no longer one person's odd name. */
  readonly isWidespread: boolean;
  /** So many names are nonsense that a guess is to be refused. */
  readonly isGrave: boolean;
}

/** The sign, if there is one, that these names come from a wrong reading. */
export function doubtAbout(names: readonly string[]): Doubt | undefined {
  const doubts = SIGNS.flatMap(([what, test, isGrave = false]) => {
    const odd = names.filter((name) => test(name.slice(0, 200)));
    if (odd[0] === undefined) return [];
    const isWidespread = odd.length > 1 && odd.length * 4 >= names.length;
    return { text: `the name ${excerpt(odd[0])} ${what}`, isWidespread, isGrave: isGrave && isWidespread };
  });
  return doubts.find(({ isGrave }) => isGrave) ?? doubts.find(({ isWidespread }) => isWidespread) ?? doubts[0];
}
