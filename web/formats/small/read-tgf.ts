import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { DeclaredGraph } from '../network/declared-graph';
import type { Reader } from '../network/reader';
import { take } from '../table/cells';
import { contentLines } from '../text/text-lines';

const NO_COMMENT = /^$/;
const DIVIDER = /^#[ \t]*(edges|links)?$/im;

/** In TGF, a lone "#" separates the nodes from the links between them. In an edge list it is an empty comment. */
export function looksLikeTgf(text: string): boolean {
  const mark = text.search(DIVIDER);
  if (mark <= 0) return false;
  const wordsIn = (part: string, most: number) =>
    take(contentLines(part, NO_COMMENT), most).map(({ content }) => content.split(/\s+/, 2));
  const nodes = wordsIn(text.slice(0, mark), 30_000);
  const ids = new Set(nodes.map(([id]) => id));
  const links = wordsIn(text.slice(mark), 20).slice(1);
  const areDeclared = links.length > 0 && links.every(([source, target]) => ids.has(source) && ids.has(target));
  const areLinks = nodes.every(([id, label]) => label !== id && ids.has(label));
  return ids.size === nodes.length && areDeclared && !areLinks;
}

export const readTgf: Reader = (text, builder) => {
  const graph = new DeclaredGraph(builder);
  let isLink = false;
  for (const { content, number: line } of contentLines(text, NO_COMMENT)) {
    const [id = '', target] = content.split(/\s+/, 2);
    const label = content
      .slice(id.length)
      .trim()
      .replace(/^"(.*)"$/, '$1');
    if (DIVIDER.test(content)) isLink = true;
    else if (!isLink) graph.addNode({ id, label, line });
    else if (target === undefined) throw new InputError(msg`A TGF link needs two nodes.`, line);
    else graph.addLink(id, target, line);
  }
  return { format: 'tgf', notes: graph.finish() };
};
