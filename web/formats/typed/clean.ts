// The one step that turns text, as a person or a chat assistant types it, into plain lines for the readers.
import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { ofKind } from '../network/reader';
import { isOwnCsv } from '../text/decode';
import { excerpt } from '../text/phrases';
import { blank } from '../text/text-lines';
import { isMost, type Log, type Rule, rewrite, type TypedLine, wordsIn } from './rule';
import { readOutline, readSections, splitStatements } from './sections';
import { readSentences, skipProse, splitAtJoiners } from './sentences';

export interface Cleaned extends Log {
  readonly text: string;
  /** For each line of `text`, its number in the input. */
  readonly lineNumbers: readonly number[];
}

/** Nobody types more than this, so longer input is not cleaned. */
const MOST = { characters: 200_000, lineLength: 2000 };
const FENCED = /^ *```[\w-]*[ \t]*\n[\s\S]*?^ *```[ \t]*$/gm;
const ASCII: Readonly<Record<string, string>> = { '、': ',', '،': ',', '؛': ';', '。': '.', '؟': '?' };
const BULLET = /^(\s*)(?:[-–—*+]\s+|[•·▪●○◦‣・\uf0b7]\s*)(?=[\p{L}\d"“([{])/u;
const NUMBERING = /^(\s*)\(?(\d{1,4}|[a-z](?=[.)]\s))[.)、]\s*(?=[\p{L}"“([{]|(?<=\s)\d+ ?[-–—→<])/u;
const REMARK = / ?[([](?!\p{Lu}|[\d.]+\))[^()[\]]*\p{L}{2}[^()[\]]*[)\]](?=[.,;]?$|[,;] )/gu;

/** If a text has one block of code in Markdown's fences, that is the network. Every line keeps its number. */
export function withoutFences(text: string): string {
  if (!text.includes('```') || isOwnCsv(text)) return text;
  const [block, other] = text.length > MOST.characters ? [] : text.matchAll(FENCED);
  return (block && !other ? blank(text.slice(0, block.index)) + block[0] : text).replace(/^ *```[\w-]*[ \t]*$/gm, '');
}

const plainMarkdown: Rule = (lines) =>
  rewrite(lines, (text) =>
    text
      .replace(/[\u00a0\u202f]/g, ' ')
      .replace(/[\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
      .replace(/(\*\*|`|(?<![\w*])\*)(?=[\p{L}\d])([^*`]+)(?<!\s)\1/gu, '$2')
      .replace(/(?<=^|[,;:>–—-] ?)[“‘'「]([^“”‘’'「」,;:]+)[”’'」](?= ?($|[,;:–—<-]))/g, '$1'),
  );

/** In a table with ASCII separators, other marks stand inside cells, and stay. */
const asciiPunctuation: Rule = (lines) => {
  if ([...'\t,;'].some((mark) => lines.length > 1 && lines.every(({ text }) => text.includes(mark)))) return lines;
  return rewrite(lines, (text) =>
    text
      .replace(/[、،؛。؟！-／：-？\u3000]/g, (mark) => ASCII[mark] ?? mark.normalize('NFKC'))
      .replace(/(?<!\d):(?=[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}])/gu, ': ')
      .replace(/ ?[—―─]{2,}(?!>) ?/g, ' - '),
  );
};

const withoutBullets: Rule = (lines) => {
  // Numbers that do not count up may be part of names. In a matrix, a dash is an entry.
  const numbers = lines
    .flatMap(({ text }) => NUMBERING.exec(text)?.[2] ?? [])
    .map((n) => Number(n) || n.charCodeAt(0) - 96);
  const countsUp = numbers[0] === 1 && numbers.every((number, at) => at === 0 || number <= (numbers[at - 1] ?? 0) + 2);
  const isMatrixRow = (text: string) => /^\s*-(\s+[\dxX]+){2,}\s*$/.test(text);
  return rewrite(lines, (text) => {
    const plain = isMatrixRow(text) ? text : text.replace(BULLET, '$1');
    return countsUp ? plain.replace(NUMBERING, '$1') : plain;
  });
};

/** A full stop stays if its word has it in the middle of a line too, as “Jr.” and “Bo L.” may. */
const withoutFullStops: Rule = (lines) => {
  const inner = new Set(lines.flatMap(({ text }) => text.match(/[\p{L}\d]+\.(?=\s*[^\s\p{Lu}\d])/gu) ?? []));
  const bare = new Set(lines.flatMap(({ text }) => wordsIn(text.replace(/[\p{L}\d]+\./gu, ''))));
  const isHabit = isMost(lines, (text) => /\p{L}\.\s*$/u.test(text));
  return rewrite(lines, (text) =>
    text.replace(/([\p{L}\p{M}\d]+|[)}\]])\.\s*$/u, (whole, word: string) => {
      const isName = inner.has(`${word}.`) || /^(Jr|Sr|Inc|Ltd)$/.test(word) || /^[\d\s.,]+$/.test(text);
      return !isName && (isHabit || bare.has(word) || text === lines.at(-1)?.text) ? word : whole;
    }),
  );
};

/** “Al - Bo (siblings)”. Brackets are part of the names if the first name of a line has them too. */
const withoutRemarks: Rule = (lines, log) => {
  const remarks = lines.flatMap(
    ({ text }) => (/[-–—:,>→↔&]/.test(text.replace(REMARK, '')) && text.match(REMARK)) || [],
  );
  const areNames = lines.some(({ text }) => /^[^,;:\t]*?[)\]]\s*([-–—,;:\t>→]|$)(?!$)/.test(text));
  const example = remarks.find((remark) => !isListOfNames(remark, lines));
  if (example === undefined || areNames || remarks.some((remark) => isListOfNames(remark, lines))) return lines;
  log.notes.push(ofKind('skipped', msg`remarks such as ${{ remark: excerpt(example.trim()) }} skipped`));
  return rewrite(lines, (text) => text.replace(REMARK, ''));
};

const isListOfNames = (remark: string, lines: readonly TypedLine[]) =>
  /['=]/.test(remark) || lines.slice(0, 100).some(({ text }) => wordsIn(remark).includes(wordsIn(text)[0] ?? ''));

const RULES: readonly Rule[] = [
  plainMarkdown,
  withoutBullets,
  asciiPunctuation,
  withoutRemarks,
  readSentences,
  skipProse,
  withoutFullStops,
  readOutline,
  readSections,
  splitStatements,
  splitAtJoiners,
];

/** Undefined if there is nothing to clean. */
export function cleanTypedText(source: string): Cleaned | undefined {
  if (source.length > MOST.characters || isOwnCsv(source)) return undefined;
  const all = source.split('\n').map((text, at) => ({ text, number: at + 1 }));
  // An odd number of quotes means that a spreadsheet's cell goes on in the next line.
  if (all.some(({ text }) => text.length > MOST.lineLength || text.split('"').length % 2 === 0)) return undefined;
  const isComment = ({ text }: TypedLine) => /^\s*([#%]|\/\/|([-*_=] ?){3,}$|$)/.test(text);
  const log: { notes: Message[]; doubts: Message[] } = { notes: [], doubts: [] };
  const typed = RULES.reduce<readonly TypedLine[]>(
    (lines, rule) => rule(lines, log),
    all.filter((line) => !isComment(line)),
  );
  const lines = [...typed, ...all.filter(isComment)].sort((first, second) => first.number - second.number);
  const text = lines.map((line) => line.text).join('\n');
  return text === source ? undefined : { ...log, text, lineNumbers: lines.map(({ number }) => number) };
}
