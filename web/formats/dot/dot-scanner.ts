import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import { InputError } from '../../model/errors';
import { decodeEntities } from '../text/entities';
import { Scanner } from '../text/scanner';

export interface DotId {
  readonly text: string;
  /** Only a bare word can be a keyword. */
  readonly form: 'bare' | 'quoted' | 'html';
}

const COMMENT = /(#|\/\/).*|\/\*[\s\S]*?\*\//y;
/** Accepts more than DOT does. Graphviz splits “3a” into two ids, which the author never intends. */
const BARE = /(-(?=[\d.]))?[\w.\u0080-\u009f\u00a1-\uffff]+/y;

export class DotScanner extends Scanner {
  constructor(text: string) {
    super(text, COMMENT, '#/');
  }

  /** `expectation` opens the error if there is no id here. */
  id(expectation: Message): DotId {
    const next = this.peek();
    if (next === '<') return { text: this.html(), form: 'html' };
    if (next === '"') return { text: this.joinedStrings(), form: 'quoted' };
    return { text: this.require(BARE, expectation), form: 'bare' };
  }

  private joinedStrings(): string {
    let text = '';
    do {
      if (this.peek() !== '"') throw this.unexpected(msg`Expected a quoted string after “+”.`);
      text += this.quoted('"').replace(/\\[\s\S]/g, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
    } while (this.take('+'));
    return text;
  }

  private html(): string {
    const start = this.position;
    for (let at = start, depth = 0; at < this.text.length; at++) {
      if (this.text[at] === '<') depth++;
      else if (this.text[at] === '>' && --depth === 0) {
        this.moveTo(at + 1);
        return this.text.slice(start + 1, at);
      }
    }
    throw new InputError(msg`A “<” is opened and never closed.`, this.line);
  }
}

/** The text that Graphviz draws for a label. Empty for a record, whose fields are no name. */
export function drawnText({ text, form }: DotId, nodeId: string, mayBeRecord: boolean): string {
  if (form === 'html') {
    const bare = text.replace(/<(br|\/td)\b[^<>]*>/gi, ' ').replace(/<[^<>]*>/g, '');
    return decodeEntities(bare.replace(/\s+/g, ' ').trim());
  }
  if (mayBeRecord && /[|{<]/.test(text)) return '';
  let hasId = false;
  const unescaped = text.replace(/\\([\s\S])/g, (_, letter: string, at: number) => {
    if ('nlr'.includes(letter)) return at + 2 === text.length ? '' : '\n';
    if (letter !== 'N') return letter;
    // Once only: a long id, repeated in a long label, would fill the memory.
    const id = hasId ? '' : nodeId;
    hasId = true;
    return id;
  });
  return text === '\\N' ? nodeId : decodeEntities(unescaped);
}
