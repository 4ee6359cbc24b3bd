import type { StylesheetJson } from 'cytoscape';
import { BADGE_INK, FONT, type Palette } from '../../model/palette';
import { lineWidthFor, SMALLEST_BADGED } from '../../model/shapes';

/** Sizes are in screen pixels and divided by the zoom: zooming in makes room rather than giant nodes. */
export function cytoscapeStyle(palette: Palette, diameter: number, zoom: number): StylesheetJson {
  const size = diameter / zoom;
  const line = lineWidthFor(diameter) / zoom;
  return [
    {
      selector: 'core',
      style: {
        'active-bg-opacity': 0,
        'selection-box-color': palette.accent,
        'selection-box-opacity': 0.15,
      } as cytoscape.Css.Core,
    },
    {
      selector: 'edge',
      style: { width: line, 'line-color': palette.edge, 'curve-style': 'haystack', 'overlay-opacity': 0 },
    },
    {
      selector: 'edge[?added]',
      style: {
        width: 2 * line,
        'line-color': palette.accent,
        'line-style': 'dashed',
        'line-dash-pattern': [5 * line, 3 * line],
        'z-index': 1,
      },
    },
    {
      selector: 'node',
      style: {
        width: size,
        height: size,
        'background-color': palette.node,
        'border-width': 0.6 * line,
        'border-color': palette.outline,
        color: BADGE_INK,
        'font-size': 0.52 * size,
        'font-weight': 'bold',
        'font-family': FONT,
        'text-valign': 'center',
        'overlay-opacity': 0,
      },
    },
    { selector: 'node[?colour]', style: { 'background-color': 'data(colour)' } },
    { selector: 'node[?badge]', style: { label: diameter >= SMALLEST_BADGED ? 'data(badge)' : '' } },
    {
      selector: 'node[role="attacker"]',
      style: {
        shape: 'diamond',
        width: Math.max(1.35 * size, 14 / zoom),
        height: Math.max(1.35 * size, 14 / zoom),
        'background-color': palette.ink,
        'border-color': palette.background,
        color: palette.background,
        'z-index': 2,
      },
    },
    {
      selector: 'node[role="victim"]',
      style: { shape: 'rectangle', 'border-width': 2.2 * line, 'border-color': palette.accent, 'z-index': 2 },
    },
    {
      selector: 'node[role="exposed"]',
      style: {
        'outline-width': 1.8 * line,
        'outline-offset': 2.4 * line,
        'outline-color': palette.exposed,
        'z-index': 1,
      },
    },
  ];
}
