import type { Reader } from '../network/reader';
import { linesOf } from '../text/text-lines';
import { namesOnLine } from './edit-line';

/** In a file that starts with this comment, nothing is guessed: “3 2” is a link, and so is “from to”. */
export const STRICT_OPENING = '# Edge list: one link or one lone node a line';

export const readStrictEdgeList: Reader = (text, builder) => {
  for (const { content, number: line } of linesOf(text)) {
    const [source, target] = namesOnLine(content, line).map((name) => builder.node(name, line));
    if (source !== undefined && target !== undefined) builder.link(source, target, line);
  }
  return { format: 'edges' };
};
