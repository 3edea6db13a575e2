import type { StylesheetJson } from 'cytoscape';

/** The visual language of edges and frames, in the colours of the current theme. */
export function stylesheet(): StylesheetJson {
  const tokens = getComputedStyle(document.documentElement);
  const token = (name: string): string => tokens.getPropertyValue(`--${name}`);
  const coloured = (name: string): Record<string, string> => ({
    'line-color': token(name),
    'target-arrow-color': token(name),
  });

  return [
    {
      selector: 'core',
      style: {
        'active-bg-opacity': 0,
        'selection-box-color': token('accent'),
        'selection-box-border-color': token('accent'),
        'selection-box-opacity': 0.15,
      },
    },
    // A node's face is its card in the DOM, which has crisp two-line text and takes the keyboard's focus.
    {
      selector: 'node',
      style: {
        shape: 'round-rectangle',
        width: 'data(width)',
        height: 'data(height)',
        'background-opacity': 0,
        'overlay-opacity': 0,
      },
    },
    {
      selector: 'node.frame',
      style: {
        events: 'no',
        'corner-radius': '10',
        'z-compound-depth': 'bottom',
        'background-color': token('frame'),
        'background-opacity': 1,
        'border-color': token('frame-border'),
        'border-width': 1,
      },
    },
    {
      selector: 'edge',
      style: {
        ...coloured('edge'),
        events: 'no',
        width: 'data(width)',
        'curve-style': 'straight',
        'source-endpoint': 'data(start)',
        'target-endpoint': 'data(end)',
        'edge-distances': 'endpoints',
        'target-arrow-shape': 'triangle',
        'arrow-scale': 0.8,
      },
    },
    {
      selector: 'edge.cornered',
      style: {
        'curve-style': 'round-segments',
        'segment-weights': 'data(weights)',
        'segment-distances': 'data(distances)',
        'segment-radii': 8,
        'radius-type': 'influence-radius',
      },
    },
    {
      selector: 'edge.curved',
      style: {
        'curve-style': 'unbundled-bezier',
        'control-point-weights': 'data(weights)',
        'control-point-distances': 'data(distances)',
      },
    },
    { selector: 'edge:loop', style: { 'curve-style': 'bezier', 'loop-direction': '0deg', 'loop-sweep': '60deg' } },
    { selector: 'edge.alias', style: { 'line-style': 'dashed', 'line-dash-pattern': [1.5, 3] } },
    { selector: 'edge.parent', style: { 'target-arrow-fill': 'hollow', 'arrow-scale': 1.3 } },
    { selector: 'edge.decorates', style: coloured('accent') },
    { selector: 'edge.dashed', style: { 'line-style': 'dashed', 'line-dash-pattern': [6, 4] } },
    { selector: 'edge.weighted', style: { 'arrow-scale': 0.95 } },

    { selector: 'edge.dimmed', style: { 'line-opacity': 0.11 } },
    { selector: 'edge.accent, edge.lit', style: { ...coloured('accent'), 'z-index': 1 } },
    { selector: 'edge.danger', style: coloured('danger') },
  ] as StylesheetJson;
}
