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
  ['web page', /^(<\?xml[^>]*>\s*)?(<!--[\s\S]*?-->\s*)?<(!doctype\s+html|html|head|body)[\s>]/i],
  ['GraphML', /^<([?!][\s\S]*<)?(\w+:)?graphml[\s>/]/],
  ['GEXF', /^<([?!][\s\S]*<)?(\w+:)?gexf[\s>/]/],
  ['XML', /^<(\?xml|!--|!doctype|graphml\b|gexf\b|graph\s|svg\s)/i],
  ['GML', /^([A-Za-z]\w*[ \t]+("[^"]*"|[\d.]+)\s+|#.*\n\s*){0,20}graph\s*(#.*\n\s*)?\[/i],
  ['DOT', /^(strict\s+)?(di)?graph(\s*"([^"\\]|\\.)*"|\s+[^\s{"=@]+)?\s*((\/\/|\/\*).*\s*)?\{/i],
  ['Pajek', /^\*\s?(network|vertices|edges|arcs|partition|vector|description)(\s|$)/i],
  ['UCINET DL', /^dl[\s,]+(n[rcm]?\s*=|n[rc]?[\s,]+\d+[\s,]+(format|labels|data|n[cm]\b)|format\b|labels\b)/i],
  ['DIMACS', /^(c.*\n+)*p[ \t]+((edges?|col|clq|sp|tw|td|ds|cep|vc|twins|max|min)[ \t]+|(?=.*\ne ))\d+[ \t]+\d+/i],
  ['a DIMACS problem that is no graph', /^(c.*\n+)*p (cnf|wcnf|hs|htd|ocr) \d+ \d+/],
  ['Pajek', /^([^*\n].*\n+){1,10}\*vertices([ \t]+\d+){1,2}[ \t]*\n/i],
  ['igraph', IGRAPH_HEADER],
  ['a TikZ picture', /^\s*\\(begin\{tikzpicture\}|tikz\b|(node|draw|path|Vertex|Edges?)\s*[[({])/m],
  ['R code', /^([\w.]+ ?<- ?[\w.:]+|make_graph|graph_from_\w+)\(/],
  ['a list from R', /^(\$\S+|\[\[1\]\])\n(\[1\]|\+) /],
  ['a diagram that is no Mermaid flowchart', /^(\w+Diagram(-v2)?|mindmap|@startuml) *\n/],
  ['a LINQS table', /^(UN)?DIRECTED\t.*\n(NO_FEATURES|\w+:)/],
  ['GDF', /^nodedef>/i],
  ['LEDA', /^LEDA\.GRAPH/],
  ['Tulip', /^\(tlp\s/],
  ['VNA', /^\*(node|tie) data/i],
  ['Mermaid', /^(---\n[\s\S]*?\n---\s+)?((graph|flowchart) +(TD|TB|BT|LR|RL)\b|flowchart *\n|graph *\n.*--)/i],
  ['graph6', /^>>(graph|sparse|digraph)6<</],
  [
    'JSON or Python',
    /^(import \w+( as \w+|\.\w+.*)?\n|from [\w.]+ import |[\w.]+ ?= ?[\w.]+\(|[\w.]+\.add_(edge|node)\w*\()/,
  ],
  [
    'JSON or Python',
    /^(\w+ ?= ?\d+;?\n\s*){0,5}(((export|const|let|var) )*[\w.]+\s*=\s*)?([\w.]+\((<class '\w+'>, )?(?=[[{]))?([[{]\s*([[{("'“‘]|#|\/\/|[\]}]\)?\s*$|[\p{L}\w.-]+\s*[,:(]|[\d.]+\s[\d\s.]+;)|\(+[^(),\n]+,[^()\n]+\)\s*([,(\n]|$))/u,
  ],
] as const;

export type Kind =
  (typeof OPENINGS)[number][0] | 'Matrix Market' | 'strict edge list' | 'LGL' | 'Mathematica' | 'METIS' | 'SIF' | 'TGF';

const OPENING_LENGTH = 4000;
const COMMENT = /\s*(([#%]|\/\/).*|\/\*[\s\S]*?\*\/)/y;

/** The kind of file that `text` announces itself to be. Edge lists and other plain tables announce nothing. */
export function recognise(text: string): Kind | undefined {
  const trimmed = text.trimStart();
  if (/^%+ ?MatrixMarket/i.test(trimmed)) return 'Matrix Market';
  if (trimmed.startsWith(`${STRICT_OPENING}\n`)) return 'strict edge list';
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

/** LGL names each node in what passes for a comment, above its neighbours. */
function isLgl(text: string): boolean {
  const rows = take(linesOf(text), 100).map(({ content }) => content);
  if (!rows[0]?.startsWith('# ') || !rows.every((row) => /^(# \S+|[^\s,;]+( [\d.]+)?)$/.test(row))) return false;
  const words = new Set(rows.map((row) => row.split(' ')[0]));
  return rows.filter((row) => row.startsWith('# ') && words.has(row.slice(2))).length > 1;
}
