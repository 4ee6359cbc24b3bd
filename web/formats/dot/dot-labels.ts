import { decodeEntities } from '../text/entities';
import type { DotId } from './dot-scanner';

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
