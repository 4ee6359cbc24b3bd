import { msg } from '@lingui/core/macro';
import { InputError } from '../../model/errors';
import { DeclaredGraph, requiredAttribute } from '../network/declared-graph';
import type { Reader } from '../network/reader';
import { walkXml, type XmlElement } from './walk-xml';

export const readGexf: Reader = (text, builder) => {
  const graph = new DeclaredGraph(builder);
  const groups = new WeakSet<XmlElement>();
  let graphs = 0;
  let settings: XmlElement['attributes'] = {};

  function open({ name, attributes, parent, line }: XmlElement): void {
    if (!parent && name !== 'gexf')
      throw new InputError(msg`This is not GEXF: it has no ${{ element: '<gexf>' }}.`, line);
    if (name === 'graph' && ++graphs === 1) settings = attributes;
    if (name === 'node' && parent?.parent?.name === 'node') groups.add(parent.parent);
  }

  function close(element: XmlElement): void {
    const { name, attributes, line } = element;
    if (graphs !== 1) return;
    if (name === 'node') {
      const id = requiredAttribute(element, 'id');
      graph.addNode({ id, label: attributes.label?.trim() || id.trim(), line, isGroup: groups.has(element) });
    } else if (name === 'edge') {
      if ((attributes.type ?? settings.defaultedgetype) === 'directed') builder.markDirected();
      graph.addLink(requiredAttribute(element, 'source'), requiredAttribute(element, 'target'), line);
    }
  }

  walkXml(text, { open, close });
  return { format: 'gexf', notes: [...graph.finish(graphs), settings.mode === 'dynamic' && msg`all times merged`] };
};
