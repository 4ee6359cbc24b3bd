/** Input past one of these is refused at once. docs/formats.md and docs/command-line.md state them. */
export const LIMITS = {
  nodes: 20_000,
  edges: 2_000_000,
  bytes: 50_000_000,
  nesting: 100,
  /** Above these the page gives results without the picture. */
  drawnNodes: 2_000,
  drawnEdges: 20_000,
} as const;
