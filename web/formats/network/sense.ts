import { excerpt } from '../text/phrases';

const count = (name: string, pattern: RegExp) => name.match(pattern)?.length ?? 0;

/** What a wrong reading leaves among the names. The grave signs are hardly ever names; the others can be. */
const SIGNS: readonly { what: string; isGrave: boolean; test: (name: string) => boolean }[] = [
  {
    what: 'is a date or a time',
    isGrave: true,
    test: (name) => /^(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}($|[ T,])|\d\d?:\d\d:\d\d)/.test(name),
  },
  { what: 'has a stray bracket', isGrave: true, test: (name) => count(name, /[([{]/g) !== count(name, /[)\]}]/g) },
  {
    what: 'is a piece of code',
    isGrave: true,
    test: (name) => /^(\\[a-z]{3,}|<(chr|int|dbl|fct)>$|\[\d+\]$|[=&|]$)/.test(name),
  },
  {
    what: 'is a coordinate or a measurement',
    isGrave: false,
    test: (name) => /^\(?-?\d+\.\d{3,}\b[^.]*($|,)/.test(name),
  },
  { what: 'holds a separator', isGrave: false, test: (name) => /[;|\t]|--|->|,.*,|^,|,$/.test(name) },
  {
    what: 'is a heading',
    isGrave: false,
    test: (name) => /^(timestamp|weight|label|name|source|target|total)$|\S \S+ .*\?$/i.test(name),
  },
];

export interface Doubt {
  readonly text: string;
  /** So many names are nonsense that the reading is to be refused. */
  readonly isGrave: boolean;
}

/** The sign, if there is one, that these names come from a wrong reading. */
export function doubtAbout(names: readonly string[]): Doubt | undefined {
  const doubts = SIGNS.flatMap(({ what, isGrave, test }) => {
    const odd = names.filter((name) => test(name.slice(0, 200)));
    if (odd[0] === undefined) return [];
    return {
      text: `the name ${excerpt(odd[0])} ${what}`,
      isGrave: isGrave && odd.length > 1 && odd.length * 4 >= names.length,
    };
  });
  return doubts.find(({ isGrave }) => isGrave) ?? doubts[0];
}
