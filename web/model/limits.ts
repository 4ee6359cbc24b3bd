/** Input past one of these is refused at once. docs/formats.md and docs/command-line.md state them. */
export const LIMITS = {
  nodes: 20_000,
  edges: 2_000_000,
  bytes: 50_000_000,
  /** What a workbook, an archive or a compressed file may unpack to. */
  unpackedBytes: 50_000_000,
  nesting: 100,
  /** Lists and objects in JSON or Python, and pairs that the groups of a DOT file stand for. */
  items: 5_000_000,
  /** Characters of a share link. Mail and chat programs cut longer ones. */
  link: 30_000,
  /** Above these the page gives results without the picture. */
  drawnNodes: 2_000,
  drawnEdges: 20_000,
} as const;

/** docs/decks.md states these. */
export const DECK_LIMITS = {
  slides: 100,
  text: 2000,
  markdown: 10_000,
  imageData: 2_000_000,
  minutes: 600,
  options: 8,
  studentName: 80,
  handIns: 2000,
} as const;
