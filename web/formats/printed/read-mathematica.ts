import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { Reader } from '../network/reader';
import { excerpt } from '../text/phrases';
import { lineAt } from '../text/text-lines';

const NAME = /"[^"\n]*"|[\p{L}\d$.]+/u.source;
const ARROW = /<->|->|\\\[(?:(?:Und|D)irectedEdge|TwoWayRule)\]|[↔→\uf120\uf3d4\uf3d5\uf522]/.source;
const LINK = `(${NAME})\\s*(${ARROW})\\s*(${NAME})|(Und|D)irectedEdge\\[\\s*(${NAME})\\s*,\\s*(${NAME})\\s*\\]`;
const ITEM = new RegExp(`\\s*(?:${LINK}|(${NAME}))\\s*(,|\\}(\\s*,\\s*\\{)?)`, 'uy');
const START = /^\s*(?:\w+\s*=\s*)?(Graph(?:Plot)?\[\s*(?:Range\[(\d+)\],\s*)?)?\{/;
const FIRST_LINK = new RegExp(`^\\s*(?:${LINK})`, 'u');

export function looksLikeMathematica(opening: string): boolean {
  const start = START.exec(opening);
  return start !== null && (start[1] !== undefined || FIRST_LINK.test(opening.slice(start[0].length)));
}

/** A list of links, perhaps in `Graph[…]` and after a list of nodes. Options are left unread. */
export const readMathematica: Reader = (text, builder) => {
  const node = (name: string, line: number) => builder.node(name.replace(/^"|"$/g, ''), line);
  const [start = '', , range = 0] = START.exec(text) ?? [];
  let [at, line] = [start.length, lineAt(text, start.length)];
  builder.numberedNodes(Number(range), line);
  for (let [isOpen, hasLinks] = [true, false]; isOpen; at = ITEM.lastIndex) {
    ITEM.lastIndex = at;
    const [item, left, arrow, right, kind, first, second, lone, end, nextList] = ITEM.exec(text) ?? [];
    if (!item)
      throw new InputError(
        msg`Expected a Mathematica link such as “1 <-> 2”, found ${{ found: excerpt(text.slice(at)) }}.`,
        line,
      );
    const source = node(left ?? first ?? lone ?? '', line);
    if (lone === undefined) builder.link(source, node(right ?? second ?? '', line), line);
    if (kind === 'D' || /^->|→|\[D|\uf3d5|\uf522/.test(arrow ?? '')) builder.markDirected();
    hasLinks ||= lone === undefined;
    line += lineAt(item, item.length) - 1;
    isOpen = end === ',' || (nextList !== undefined && !hasLinks);
  }
  return { format: 'mathematica' };
};
