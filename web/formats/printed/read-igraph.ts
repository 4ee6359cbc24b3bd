import { InputError } from '../../model/errors';
import { nodeIndex } from '../matrix/entries';
import type { Reader } from '../network/reader';
import { counted, noteOnCount } from '../text/phrases';
import { contentLines } from '../text/text-lines';

export const IGRAPH_HEADER = /^IGRAPH (\w+ )?([UD])([N-])[W-][B-] (\d+) (\d+) --/m;
const ARROW = /--|->/g;

/** R pads the links of a line to one width, which shows where a name with spaces ends. Python puts commas. */
function linksOn(row: string): string[] {
  if (row.includes(', ')) return row.split(/, ?/).filter(Boolean);
  const tight = row
    .replace(/ {0,99}(--|->) */g, '$1')
    .trim()
    .split(/ +/);
  if (tight.every((link) => link.split(ARROW).length === 2)) return tight;
  const [first, second] = row.matchAll(ARROW);
  return (first && second && row.match(new RegExp(`.{1,${second.index - first.index}}`, 'g'))) || [row];
}

/** A graph as igraph prints it. */
export const readIgraph: Reader = (text, builder) => {
  const [, hash, direction, naming, nodes = '', links] = IGRAPH_HEADER.exec(text) ?? [];
  if (links === undefined) throw new InputError('Expected a line such as “IGRAPH 5f93195 UN-- 6 7 --”.');
  const [count, firstNumber] = [Number(nodes), hash ? 1 : 0];
  if (naming !== 'N') builder.numberedNodes(count, 1, firstNumber);
  if (direction === 'D') builder.markDirected();
  let [isInLinks, found, named] = [false, 0, 0];
  for (const { content, number: line } of contentLines(text, /^>/)) {
    if (content.startsWith('+')) isInLinks = content.startsWith('+ edges');
    if (!isInLinks || content.startsWith('+')) continue;
    for (const link of linksOn(content.replace(/^\[\d+\] /, ''))) {
      const names = link.split(ARROW).map((name) => name.trim());
      if (names.length !== 2) throw new InputError('Cannot tell igraph’s links apart. Save with write_graph().', line);
      const [source = 0, target = 0] = names.map((name) =>
        naming === 'N' ? builder.node(name, line) : nodeIndex(name, count, line, firstNumber),
      );
      builder.link(source, target, line);
      named = Math.max(named, source + 1, target + 1);
      found++;
    }
  }
  if (found !== Number(links)) {
    throw new InputError(`igraph printed ${found} of ${counted(Number(links), 'link')}. Save with write_graph().`);
  }
  const notes = noteOnCount(naming === 'N' ? count - named : 0, 'lone node', 'left out, as igraph prints no name');
  return { format: 'igraph', description: 'igraph print-out', notes, alternatives: [] };
};
