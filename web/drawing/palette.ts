/** The picture's colours, which a canvas and an exported file cannot take from the style sheet. */
export interface Palette {
  readonly background: string;
  readonly ink: string;
  readonly edge: string;
  /** For the links of a large network, which would otherwise hide its people. */
  readonly faintEdge: string;
  readonly node: string;
  readonly outline: string;
  readonly exposed: string;
  readonly accent: string;
}

export const FONT = 'Inter, system-ui, sans-serif';
export const BADGE_INK = '#1b1d29';

export const LIGHT: Palette = {
  background: '#ffffff',
  ink: '#1b1d29',
  edge: '#a9aebd',
  faintEdge: '#d2d6e1',
  node: '#dfe2ea',
  outline: '#5a6072',
  exposed: '#c81e3c',
  accent: '#4f46e5',
};

export const DARK: Palette = {
  background: '#14161f',
  ink: '#eceef5',
  edge: '#565c70',
  faintEdge: '#383e53',
  node: '#8b91a5',
  outline: '#14161f',
  exposed: '#ff7d92',
  accent: '#a5a8ff',
};
