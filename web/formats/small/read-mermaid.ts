import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import type { NetworkBuilder } from '../network/network-builder';
import type { Reader } from '../network/reader';
import { excerpt } from '../text/phrases';
import { contentLines } from '../text/text-lines';

const NO_LINKS = /^(%%|(subgraph|direction|classDef|class|style|linkStyle|click)\s|acc(Title|Descr)|end;?$)/;
const OPENING = /^(graph|flowchart)\b(\s+(TD|TB|BT|LR|RL))?/i;
/** An id, and perhaps a label in the brackets of any shape or among its settings. */
const NODE =
  /[\s;]*([\p{L}\p{M}\d_]+(?:[-.][\p{L}\d_]+)*)(?:[[({>]{1,3}[/\\]?(?:"([^"]*)"|([^\])}"]*?))[/\\]?[\])}]{1,3}|@\{(?:[^}]*?label: *"([^"]*)")?[^}]*\})?(?::::[\w-]+)?\s*/uy;
/** A line of any style, with its text inside it or between bars. */
const LINK =
  /(?:[<ox]?(?:--|==|-\.)\s[^-=]{1,200}?\s?(?:-{2,}|={2,}|\.+-)|[<ox]?(?:-{2,}|={2,}|-\.+-|~{3,}))(?:>|[ox](?=\s))?\s*(?:\|[^|]*\|)?/y;

export const readMermaid: Reader = (text, builder) => {
  let isOpen = false;
  for (const { content, number: line } of contentLines(text, NO_LINKS)) {
    isOpen ||= OPENING.test(content);
    const remark = content.indexOf(' %%', content.lastIndexOf('"'));
    const statements = remark < 0 ? content : content.slice(0, remark).trim();
    if (isOpen) addStatements(statements.replace(OPENING, '').replace(/;$/, ''), line, builder);
  }
  if (!isOpen) throw new InputError(msg`This is not a Mermaid flowchart: “flowchart” or “graph” is missing.`);
  return { format: 'mermaid' };
};

/** Reads chains such as "a & b --> c --- d; e". */
function addStatements(content: string, line: number, builder: NetworkBuilder): void {
  let [sources, group, at]: [number[], number[], number] = [[], [], 0];
  const next = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(content);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const unreadable = () =>
    new InputError(msg`Cannot read the Mermaid statement ${{ statement: excerpt(content) }}.`, line);
  for (let isDue = false; at < content.length || isDue; ) {
    const [, id, quoted, plain, declared] = next(NODE) ?? [];
    if (id === undefined) throw unreadable();
    const node = builder.node(id, line);
    builder.relabel(node, (quoted ?? plain ?? declared)?.trim());
    group.push(node);
    for (const source of sources) builder.link(source, node, line);
    isDue = true;
    if (next(/&/y)) continue;
    const link = next(LINK)?.[0];
    if (!link && at < content.length && content[at] !== ';') throw unreadable();
    if (link?.includes('>') && !link.startsWith('<')) builder.markDirected();
    // An invisible line (“~~~”) affects only the layout, and is not a link.
    [sources, group, isDue] = [link && !link.startsWith('~') ? group : [], [], link !== undefined];
  }
}
