import { msg } from '@lingui/core/macro';
import { type Message, verbatim } from '../i18n/translate';
import { InputError } from '../model/errors';
import { STRICT_OPENING } from './edit/strict-edge-list';
import { looksLikeGraph6 } from './graph6/read-graph6';
import { hasTupleNames } from './printed/printed-tables';
import { IGRAPH_HEADER } from './printed/read-igraph';
import { looksLikeMathematica } from './printed/read-mathematica';
import { looksLikeMetis } from './small/read-metis';
import { looksLikeSif } from './small/read-sif';
import { looksLikeTgf } from './small/read-tgf';
import { take } from './table/cells';
import { linesOf } from './text/text-lines';

/** Each pattern is tried on the start of the text, after its comments. The first that matches wins. */
const OPENINGS = [
  ['web-page', /^(<\?xml[^>]*>\s*)?(<!--[\s\S]*?-->\s*)?<(!doctype\s+html|html|head|body)[\s>]/i],
  ['GraphML', /^<([?!][\s\S]*<)?(\w+:)?graphml[\s>/]/],
  ['GEXF', /^<([?!][\s\S]*<)?(\w+:)?gexf[\s>/]/],
  ['XML', /^<(\?xml|!--|!doctype|graphml\b|gexf\b|graph\s|svg\s)/i],
  ['GML', /^([A-Za-z]\w*[ \t]+("[^"]*"|[\d.]+)\s+|#.*\n\s*){0,20}graph\s*(#.*\n\s*)?\[/i],
  ['DOT', /^(strict\s+)?(di)?graph(\s*"([^"\\]|\\.)*"|\s+[^\s{"=@]+)?\s*((\/\/|\/\*).*\s*)?\{/i],
  ['Pajek', /^\*\s?(network|vertices|edges|arcs|partition|vector|description)(\s|$)/i],
  ['UCINET DL', /^dl[\s,]+(n[rcm]?\s*=|n[rc]?[\s,]+\d+[\s,]+(format|labels|data|n[cm]\b)|format\b|labels\b)/i],
  ['DIMACS', /^(c.*\n+)*p[ \t]+((edges?|col|clq|sp|tw|td|ds|cep|vc|twins|max|min)[ \t]+|(?=.*\ne ))\d+[ \t]+\d+/i],
  ['dimacs-problem', /^(c.*\n+)*p (cnf|wcnf|hs|htd|ocr) \d+ \d+/],
  ['Pajek', /^([^*\n].*\n+){1,10}\*vertices([ \t]+\d+){1,2}[ \t]*\n/i],
  ['igraph', IGRAPH_HEADER],
  ['tikz', /^\s*\\(begin\{tikzpicture\}|tikz\b|(node|draw|path|Vertex|Edges?)\s*[[({])/m],
  ['r-code', /^([\w.]+ ?<- ?[\w.:]+|make_graph|graph_from_\w+)\(/],
  ['r-list', /^(\$\S+|\[\[1\]\])\n(\[1\]|\+) /],
  ['other-diagram', /^(\w+Diagram(-v2)?|mindmap|@startuml) *\n/],
  ['LINQS', /^(UN)?DIRECTED\t.*\n(NO_FEATURES|\w+:)/],
  ['GDF', /^nodedef>/i],
  ['LEDA', /^LEDA\.GRAPH/],
  ['Tulip', /^\(tlp\s/],
  ['VNA', /^\*(node|tie) data/i],
  ['Mermaid', /^(---\n[\s\S]*?\n---\s+)?((graph|flowchart) +(TD|TB|BT|LR|RL)\b|flowchart *\n|graph *\n.*--)/i],
  ['graph6', /^>>(graph|sparse|digraph)6<</],
  ['literal', /^(import \w+( as \w+|\.\w+.*)?\n|from [\w.]+ import |[\w.]+ ?= ?[\w.]+\(|[\w.]+\.add_(edge|node)\w*\()/],
  [
    'literal',
    /^(\w+ ?= ?\d+;?\n\s*){0,5}(((export|const|let|var) )*[\w.]+\s*=\s*)?([\w.]+\((<class '\w+'>, )?(?=[[{]))?([[{]\s*([[{("'“‘]|#|\/\/|[\]}]\)?\s*$|[\p{L}\w.-]+\s*[,:(]|[\d.]+\s[\d\s.]+;)|\(+[^(),\n]+,[^()\n]+\)\s*([,(\n]|$))/u,
  ],
] as const;

export type Kind =
  (typeof OPENINGS)[number][0] | 'Matrix Market' | 'strict-edges' | 'LGL' | 'Mathematica' | 'METIS' | 'SIF' | 'TGF';

const KIND_NAMES: Partial<Record<Kind, Message>> = {
  'web-page': msg`a web page`,
  'dimacs-problem': msg`a DIMACS problem that is not a graph`,
  tikz: msg`a TikZ picture`,
  'r-code': msg`R code`,
  'r-list': msg`a list from R`,
  'other-diagram': msg`a diagram that is not a Mermaid flowchart`,
  literal: msg`JSON or Python`,
};

/** Most kinds are proper names, which are the same in every language. */
export const kindName = (kind: Kind): Message => KIND_NAMES[kind] ?? verbatim(kind);

/** Read as an edge list, such a file would give nonsense. */
export function unsupported(kind: Kind): InputError {
  return new InputError(
    kind === 'web-page'
      ? msg`This is a web page, not a graph file. Download the raw file.`
      : msg`This format is not supported: ${{ format: kindName(kind) }}. Save the network as an edge list or GraphML.`,
  );
}

const OPENING_LENGTH = 4000;
const COMMENT = /\s*(([#%]|\/\/).*|\/\*[\s\S]*?\*\/)/y;

/** The kind of file, judged by its content. Undefined for edge lists and other plain tables. */
export function recognise(text: string): Kind | undefined {
  const trimmed = text.trimStart();
  if (/^%+ ?MatrixMarket/i.test(trimmed)) return 'Matrix Market';
  if (trimmed.startsWith(`${STRICT_OPENING}\n`)) return 'strict-edges';
  if (hasTupleNames(text)) return undefined;
  if (isLgl(text)) return 'LGL';
  const graph6 = looksLikeGraph6(text);
  if (graph6 === 'whole') return 'graph6';
  let start = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(trimmed); ) start = COMMENT.lastIndex;
  const opening = trimmed.slice(start).trimStart().slice(0, OPENING_LENGTH);
  if (looksLikeMathematica(opening)) return 'Mathematica';
  const announced = OPENINGS.find(([, pattern]) => pattern.test(opening))?.[0] ?? (graph6 && 'graph6');
  if (announced) return announced;
  if (looksLikeTgf(text)) return 'TGF';
  if (looksLikeMetis(text)) return 'METIS';
  return looksLikeSif(text) ? 'SIF' : undefined;
}

/** LGL puts each node on a line that looks like a comment, above its neighbours. */
function isLgl(text: string): boolean {
  const rows = take(linesOf(text), 100).map(({ content }) => content);
  if (!rows[0]?.startsWith('# ') || !rows.every((row) => /^(# \S+|[^\s,;]+( [\d.]+)?)$/.test(row))) return false;
  const words = new Set(rows.map((row) => row.split(' ')[0]));
  return rows.filter((row) => row.startsWith('# ') && words.has(row.slice(2))).length > 1;
}
