import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { nodeIndex, wrongLinkCount } from '../matrix/entries';
import type { Reader } from '../network/reader';
import { contentLines } from '../text/text-lines';

/** DIMACS, and PACE, which leaves out the "e" before each link. */
export const readDimacs: Reader = (text, builder) => {
  const lines = contentLines(text, /^[c#%]/);
  const first = lines.next().value;
  const [, nodes, links] = /^p\s+(?:[a-zA-Z][\w-]*\s+)?(\d+)\s+(\d+)/.exec(first?.content ?? '')?.map(Number) ?? [];
  if (nodes === undefined || links === undefined) {
    throw new InputError(msg`Expected the DIMACS line “p edge” with the numbers of nodes and links.`, first?.number);
  }
  builder.numberedNodes(nodes, first.number);
  let found = 0;
  for (const { content, number: line } of lines) {
    if (/^[nvdx]\s/.test(content)) continue;
    const [source, target] = content.replace(/^[ea]\s+/, '').split(/\s+/, 2);
    builder.link(nodeIndex(source, nodes, line), nodeIndex(target, nodes, line), line);
    if (content.startsWith('a')) builder.markDirected();
    found++;
  }
  // Some published files count each link from both ends.
  if (found < links && found * 2 !== links) throw wrongLinkCount(links, found, first.number);
  return { format: 'dimacs' };
};
