import { msg, plural } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { nodeIndex } from '../matrix/entries';
import type { Reader } from '../network/reader';
import { contentLines } from '../text/text-lines';

/** The header of a whole graph, or of its links alone. */
export const IGRAPH_HEADER = /^IGRAPH (\w+ )?([UD])([N-])[W-][B-] (\d+) (\d+) --|^\+ \d+\/(\d+) edges?\b.*:$/m;
const ARROW = /--|->/g;
/** A dense graph is printed as "a -- b, c", or with several lists such as "0 -- 1 2" on a line. */
const LIST = /^(?!\[\d).* -[->]( |$)/;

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

/** The ends of each link that is printed. */
function* printedLinks(text: string, isNamed: boolean): Generator<{ names: string[]; line: number }> {
  let [isInLinks, owner] = [false, ''];
  for (const { content, number: line } of contentLines(text, /^>/)) {
    if (content.startsWith('+')) isInLinks = /^\+ (\S+ )?edges?\b/.test(content);
    if (!isInLinks || content.startsWith('+')) continue;
    if (!owner && !LIST.test(content)) {
      for (const link of linksOn(content.replace(/^\[\d+\] /, ''))) yield { names: link.split(ARROW), line };
      continue;
    }
    for (const list of isNamed ? [content] : content.split(/ (?=\d+ -[->])/)) {
      // A long list goes on in the next line.
      const [others = '', head = owner] = list.split(ARROW).reverse();
      owner = head;
      for (const other of others.match(isNamed ? /[^,\s][^,]*/g : /\d+/g) ?? []) yield { names: [owner, other], line };
    }
  }
}

/** A graph as igraph prints it. */
export const readIgraph: Reader = (text, builder) => {
  const [, hash, direction, naming, nodes, all, links = all] = IGRAPH_HEADER.exec(text) ?? [];
  if (links === undefined) throw new InputError(msg`Expected a line such as “IGRAPH 5f93195 UN-- 6 7 --”.`);
  // R counts from 1, and Python from 0.
  const [count, isNamed, first] = [Number(nodes ?? 0), naming !== '-', hash || /^ *\[1\]/m.test(text) ? 1 : 0];
  if (!isNamed) builder.numberedNodes(count, 1, first);
  if (direction === 'D') builder.markDirected();
  const isListed = direction === 'U' && LIST.test(/^\+ edges.*\n *(.*)/m.exec(text)?.[1] ?? '');
  let [found, named] = [0, 0];
  for (const { names, line } of printedLinks(text, isNamed)) {
    if (names.length !== 2) throw new InputError(msg`Cannot tell igraph’s links apart. Save with write_graph().`, line);
    const [source = 0, target = 0] = names.map((name) =>
      isNamed ? builder.node(name.trim(), line) : nodeIndex(name.trim(), count, line, first),
    );
    builder[isListed ? 'entry' : 'link'](source, target, line);
    named = Math.max(named, source + 1, target + 1);
    found += isListed ? 0.5 : 1;
  }
  if (found !== Number(links)) {
    throw new InputError(
      msg`igraph printed ${{ printed: Math.floor(found) }} of ${plural({ total: Number(links) }, { one: '# link', other: '# links' })}. Save with write_graph().`,
    );
  }
  const lone = isNamed ? count - named : 0;
  const notes = [
    lone > 0 &&
      msg`${plural({ count: lone }, { one: '# lone node', other: '# lone nodes' })} left out, as igraph prints no name`,
  ];
  return { format: 'igraph', notes };
};
