// Turns messages into text. Lingui's own runtime only joins strings, so it could not keep a name apart from the words around it.
import type { MessageDescriptor } from '@lingui/core';
import { msg } from '@lingui/core/macro';
import type { CompiledMessage, CompiledMessageToken } from '@lingui/message-utils/compileMessage';
import { formulaAsText } from './formula-text';
import { activeLocale } from './locale';
import { looksLikeNumber } from './names';
import { formatNumber } from './numbers';
import { type Part, partsOf, type RichText } from './rich-text';

/** What `msg` makes: an id, with the values of its placeholders. It is plain data, so a worker can return it. */
export type Message = MessageDescriptor;
export type Value = RichText | number | Message;

type Cases = Readonly<Record<string, CompiledMessage | undefined>>;

const MARKUP = /(μ|ℓ|k<sub>opt<\/sub>|<\/?[a-z]+>)/;
const pluralRules = new Map<string, Intl.PluralRules>();

function chosenCase(cases: Cases, value: Value | undefined): CompiledMessage {
  const { tag } = activeLocale();
  const rules = pluralRules.get(tag) ?? new Intl.PluralRules(tag);
  pluralRules.set(tag, rules);
  const category = typeof value === 'number' ? cases[rules.select(value)] : undefined;
  return (Object.hasOwn(cases, String(value)) ? cases[String(value)] : category) ?? cases.other ?? [];
}

function partsOfValue(value: Value | undefined): readonly Part[] {
  if (typeof value === 'number') return [formatNumber(value)];
  return typeof value === 'object' && 'id' in value ? rich(value) : partsOf(value ?? '');
}

/** Only the message's own text is searched for symbols and tags. Values are put in as they are. */
export function rich({ id, message, values = {} }: Message): Part[] {
  const locale = activeLocale();
  const whole: Part[] = [];
  const open = [whole];
  function add(part: Part): void {
    const parts = open.at(-1) ?? whole;
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  function addText(text: string): void {
    for (const [index, piece] of text.split(MARKUP).entries()) {
      const content: Part[] = [];
      if (index % 2 === 0) add(locale.transform?.(piece) ?? piece);
      else if (!piece.startsWith('<')) add({ kind: 'symbol', text: piece.startsWith('k') ? 'k_opt' : piece });
      else if (piece.startsWith('</')) open.pop();
      else {
        add({ kind: 'tag', tag: piece.slice(1, -1), content });
        open.push(content);
      }
    }
  }
  /** Inside a plural, "#" stands for its `count`. */
  function addToken(token: CompiledMessageToken, count?: Value): void {
    if (token === '#' && typeof count === 'number') add(formatNumber(count));
    else if (typeof token === 'string') addText(token);
    else {
      const [name, type, cases] = token;
      const value = values[name] as Value | undefined;
      if (type !== 'plural' && type !== 'select') for (const part of partsOfValue(value)) add(part);
      else for (const inner of chosenCase(cases as Cases, value)) addToken(inner, type === 'plural' ? value : count);
    }
  }
  // The build compiles a message that has placeholders, and leaves the others as strings.
  for (const token of locale.messages[id] ?? [message ?? id].flat()) addToken(token);
  return whole;
}

/** A name where its look cannot set it apart from the text around it. */
export function spokenName(name: string): string {
  if (name === '') return translate(msg`somebody`);
  return looksLikeNumber(name) ? translate(msg`person ${name}`) : name;
}

function mentionAfter(before: string, name: string): string {
  const spoken = spokenName(name);
  const opensSentence = spoken !== name && /(^|[.?!] )$/.test(before);
  return opensSentence ? spoken.charAt(0).toUpperCase() + spoken.slice(1) : spoken;
}

/** For a screen reader, a notice or paper. */
export function plain(text: RichText): string {
  function append(before: string, part: Part): string {
    if (typeof part === 'string') return before + part;
    if (part.kind === 'symbol') return before + part.text;
    if (part.kind === 'formula') return before + formulaAsText(part.tex);
    if (part.kind === 'person') return before + mentionAfter(before, part.name);
    return part.content.reduce(append, before + (part.tag === 'sub' ? '_' : part.tag === 'sup' ? '^' : ''));
  }
  return partsOf(text).reduce(append, '');
}

export const translate = (message: Message): string => plain(rich(message));

/** Text that is the same in every language, such as a file's name, where a message is needed. */
export const verbatim = (text: string): Message => msg({ id: 'verbatim', message: `${text}` });

/** The `t` macro becomes a call of this. */
export const i18n = { _: (message: Message): string => translate(message) };
