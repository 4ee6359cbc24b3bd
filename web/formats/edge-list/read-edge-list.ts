import type { FormatName } from '../format-names';
import type { Reader } from '../reader';

export function edgeListReader(choice: { format?: FormatName; separators?: string[]; firstRow?: string }): Reader {
  return (text, builder) => {
    text.split('\n').forEach((content, index) => {
      const [source, target] = content.trim().split(/[\s,;]+/);
      if (!source || /^[#%]/.test(source)) return;
      const node = builder.node(source, index + 1);
      if (target) builder.link(node, builder.node(target, index + 1), index + 1);
    });
    return { format: choice.format ?? 'edges', description: 'Edge list', notes: [], alternatives: [] };
  };
}
