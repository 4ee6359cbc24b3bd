/** Each pattern is tried on the start of the text, after its comments. The first that matches wins. */
const OPENINGS = [
  ['web page', /^(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|head|body)[\s>]/i],
  ['GraphML', /^(?=<)[\s\S]*<(\w+:)?graphml[\s>]/],
  ['GEXF', /^(?=<)[\s\S]*<gexf[\s>]/],
  ['XML', /^<(\?xml|!--|!doctype|graphml\b|gexf\b|graph\s)/i],
  ['GML', /^([A-Za-z]\w*[ \t]+("[^"]*"|[\d.]+)\s+|#.*\n\s*){0,20}graph\s*(#.*\n\s*)?\[/i],
  ['DOT', /^(\/\*[\s\S]*?\*\/\s*)?(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{"]+))?\s*\{/i],
  ['Pajek', /^\*(network|vertices|edges|arcs)\b/i],
  ['UCINET DL', /^dl[\s,]+(n[rcm]?\s*=|n\s+\d+\s+(format|labels|data)|format\b)/i],
  ['DIMACS', /^(c( .*)?\n+)*p (edges?|col|sp|tw) +\d+ +\d+/],
  ['GDF', /^nodedef>/i],
  ['LEDA', /^LEDA\.GRAPH/],
  ['Mermaid', /^(graph|flowchart) +(TD|TB|BT|LR|RL)\b/],
  ['graph6 or sparse6', /^(>>(graph|sparse|digraph)6<<|:[?-~]{2,}\s*$)/],
  [
    'JSON or Python',
    /^([\w.]+\s*=\s*)?([[{]\s*([[{("']|[\]}]\s*$|[\w.-]+\s*[,:])|\([^(),\n]+,[^()\n]+\)\s*([,(\n]|$))/,
  ],
] as const;

export type Kind = (typeof OPENINGS)[number][0] | 'Matrix Market';

const OPENING_LENGTH = 2000;

/** The kind of file that `text` announces itself to be. Edge lists and other plain tables announce nothing. */
export function recognise(text: string): Kind | undefined {
  if (/^%+MatrixMarket/i.test(text.trimStart())) return 'Matrix Market';
  const start = text.search(/^[ \t]*(?![#%]|\/\/)\S/m);
  const opening = text.slice(start, start + OPENING_LENGTH).trimStart();
  return OPENINGS.find(([, pattern]) => pattern.test(opening))?.[0];
}
