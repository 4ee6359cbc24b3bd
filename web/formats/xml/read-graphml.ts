import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { DeclaredGraph, requiredAttribute } from '../network/declared-graph';
import type { Reader } from '../network/reader';
import { walkXml, type XmlElement } from './walk-xml';

/** Where a name may stand, the best first: Gephi's label, yEd's drawn label, and the names of igraph and Cytoscape. */
const LABEL_SOURCES = ['label', 'nodelabel', 'name', 'shared name'];

/** Reads the first graph of a GraphML file, with the graphs nested in its nodes. */
export const readGraphml: Reader = (text, builder) => {
  const graph = new DeclaredGraph(builder);
  const meaningOfKey = new Map<string, string>();
  const openNodes: { element: XmlElement; labels: Map<string, string>; isGroup: boolean }[] = [];
  let graphs = 0;
  let isDirected = false;

  function open(element: XmlElement): void {
    const { name, attributes, parent, line } = element;
    if (!parent && name !== 'graphml')
      throw new InputError(msg`This is not GraphML: it has no ${{ element: '<graphml>' }}.`, line);
    if (name === 'key') meaningOfKey.set(attributes.id ?? '', attributes['attr.name'] ?? attributes.id ?? '');
    if (name === 'graph' && parent?.name === 'graphml' && ++graphs === 1)
      isDirected = attributes.edgedefault === 'directed';
    if (graphs !== 1 || parent?.name !== 'graph') return;
    if (name === 'node') {
      const holder = openNodes.at(-1);
      if (holder) holder.isGroup = true;
      openNodes.push({ element, labels: new Map(), isGroup: false });
    } else if (name === 'edge') {
      if (attributes.directed === undefined ? isDirected : attributes.directed === 'true') builder.markDirected();
      graph.addLink(requiredAttribute(element, 'source'), requiredAttribute(element, 'target'), line);
    } else if (name === 'hyperedge')
      throw new InputError(msg`Hyperedges cannot be read: a link joins two nodes.`, line);
  }

  function close(element: XmlElement): void {
    const node = openNodes.at(-1);
    if (!node) return;
    if (element === node.element) {
      openNodes.pop();
      const id = requiredAttribute(element, 'id');
      const label = LABEL_SOURCES.map((source) => node.labels.get(source)).find(Boolean);
      graph.addNode({ id, label: label ?? id.trim(), line: element.line, isGroup: node.isGroup });
      return;
    }
    const [source, label] = labelIn(element, node.element, meaningOfKey);
    if (label.trim() !== '' && !node.labels.has(source))
      node.labels.set(source, element.attributes['xml:space'] === 'preserve' ? label : label.trim());
  }

  walkXml(text, { open, close });
  if (graphs === 0) throw new InputError(msg`This GraphML file has no ${{ element: '<graph>' }}.`);
  return { format: 'graphml', notes: graph.finish(graphs) };
};

/** What kind of label an element inside `node` may be, and its text. */
function labelIn(element: XmlElement, node: XmlElement, meaningOfKey: ReadonlyMap<string, string>): [string, string] {
  const { name, attributes, parent, text } = element;
  if (name === 'data' && parent === node) {
    const key = attributes.key ?? '';
    return [(meaningOfKey.get(key) ?? key).toLowerCase(), text];
  }
  // yEd Live writes <Label Text="…"> or <Label.Text>.
  const isDrawn = name === 'nodelabel' || name === 'label' || name === 'label.text';
  return ['nodelabel', isDrawn ? (attributes.Text ?? text) : ''];
}
