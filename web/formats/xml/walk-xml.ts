import { msg } from '@lingui/core/macro';
import { SaxesParser } from 'saxes';
import { InputError } from '../../model/errors';
import { LIMITS } from '../../model/limits';
import type { Element } from '../network/declared-graph';
import { nestedTooDeep } from '../text/phrases';
import { lineAt } from '../text/text-lines';

/** Its name is in lower case, without its namespace prefix. */
export interface XmlElement extends Element {
  readonly parent: XmlElement | undefined;
  /** The text directly inside it. Complete when it closes. */
  text: string;
}

export interface XmlVisitor {
  open?(element: XmlElement): void;
  close?(element: XmlElement): void;
}

/** Builds no tree. Entities that a document defines are refused, so nothing expands and nothing is fetched. */
export function walkXml(text: string, visitor: XmlVisitor): void {
  // XML allows nothing above its declaration, and pasted text often has a blank line there.
  const start = Math.max(0, text.search(/\S/));
  const linesAbove = lineAt(text, start) - 1;
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let depth = 0;
  let hasEnded = false;
  const addText = (piece: string) => {
    if (current) current.text += piece;
  };
  parser.on('error', ({ message }) => {
    // The parser's own words, which exist only in English.
    const detail = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80);
    throw new InputError(
      hasEnded
        ? msg`The XML is damaged: ${detail}. Is the file cut short, or is there a bare “&”?`
        : msg`The XML is damaged: ${detail}.`,
      parser.line + linesAbove,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const line = parser.line + linesAbove;
    if (++depth > LIMITS.nesting) throw nestedTooDeep(line);
    current = { name: name.slice(name.indexOf(':') + 1).toLowerCase(), attributes, parent: current, line, text: '' };
    visitor.open?.(current);
  });
  parser.on('closetag', () => {
    if (current) visitor.close?.(current);
    current = current?.parent;
    depth--;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text.slice(start));
  hasEnded = true;
  parser.close();
}
