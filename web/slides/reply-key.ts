// The marks that teachers gave by hand are stored under this text, so its wording must never change or be translated.
// That is why it repeats some rules of web/i18n instead of importing them.
import type { Network } from '../model/network';
import { inOrder } from './replies';
import type { Input, Reply } from './resolved';

const LOOKS_LIKE_NUMBER = /^[(+−-]?[\d∞][\d∞.,\s]*\)?$/;

function nameInKey(name: string, isFirst: boolean): string {
  if (name === '') return isFirst ? 'Somebody' : 'somebody';
  return LOOKS_LIKE_NUMBER.test(name) ? `${isFirst ? 'Person' : 'person'} ${name}` : name;
}

/** Identifies a reply that `fittingReply` has returned. It is never shown. */
export function replyKey({ names }: Network, input: Input, reply: Reply): string {
  const { number, nodes, links, text, impossible } = inOrder(reply);
  if (impossible) return 'Impossible';
  if (nodes) {
    const people = nodes.map((node, place) => nameInKey(names[node] ?? '', place === 0));
    return people.length < 2 ? people.join('') : `${people.slice(0, -1).join(', ')} and ${people.at(-1)}`;
  }
  if (links) {
    return links
      .map(([from, to], place) => `${nameInKey(names[from] ?? '', place === 0)}–${nameInKey(names[to] ?? '', false)}`)
      .join(', ');
  }
  if (input.kind !== 'choice') return text ?? (number ?? 0).toLocaleString('en-US');
  // Only decks are marked, and their options are the teacher's own strings.
  return String(input.options[number ?? -1] ?? '');
}
