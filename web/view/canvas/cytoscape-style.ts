import type { StylesheetJson } from 'cytoscape';
import type { Palette } from '../../drawing/palette';

/**
 * Cytoscape draws the links between invisible nodes. The overlay draws the people, so that new crowds do not repaint
 * thousands of links. Elements take no events, as Cytoscape would repaint them all to show that one is pressed.
 */
export function cytoscapeStyle(palette: Palette): StylesheetJson {
  return [
    { selector: 'core', style: { 'active-bg-opacity': 0 } as cytoscape.Css.Core },
    { selector: 'node', style: { width: 1, height: 1, opacity: 0, events: 'no' } },
    {
      selector: 'edge',
      style: { width: 'data(size)', 'line-color': palette.edge, 'curve-style': 'haystack', events: 'no' },
    },
    { selector: 'edge[?faint]', style: { 'line-color': palette.faintEdge } },
    {
      selector: 'edge[?bend]',
      style: {
        'curve-style': 'unbundled-bezier',
        'edge-distances': 'node-position',
        'control-point-distances': (edge: cytoscape.EdgeSingular) => 2 * edge.data('bend'),
        'source-endpoint': 'inside-to-node',
        'target-endpoint': 'inside-to-node',
      },
    },
    {
      selector: 'edge[?added]',
      style: {
        'line-color': palette.accent,
        'line-style': 'dashed',
        'line-dash-pattern': (edge: cytoscape.EdgeSingular) => [2.5 * edge.data('size'), 1.5 * edge.data('size')],
        'z-index': 1,
        // Cytoscape takes a function for any property, though its types do not say so of this one.
      } as unknown as cytoscape.Css.Edge,
    },
  ];
}
