import { computed, type ReadonlySignal } from '@preact/signals';
import type { Doc } from '../model/document';
import type { Network } from '../model/network';

/**
 * An id for each node. A person keeps their id when they are renamed, when others are erased, and through undo.
 * A new person always gets a new id, even with the name of somebody who was erased. Ids are never saved.
 */
export function trackPersonIds(
  revision: ReadonlySignal<{ readonly doc: Doc; readonly work: unknown }>,
): ReadonlySignal<readonly string[]> {
  const idsByNames = new WeakMap<Network['names'], readonly string[]>();
  let last: { network: Network; work: unknown; ids: readonly string[] } | undefined;
  let issued = 0;

  /** A single edit either renames people or adds and erases them. So one of links and names tells who is who. */
  function idsAfterEdit({ names, edges }: Network, before: typeof last): readonly string[] {
    if (before?.network.edges === edges && before.ids.length === names.length) return before.ids;
    const known = new Map(before?.network.names.map((name, node) => [name, before.ids[node]]));
    return names.map((name) => known.get(name) ?? `person${issued++}`);
  }

  return computed(() => {
    const { doc, work } = revision.value;
    const { network } = doc;
    const ids = idsByNames.get(network.names) ?? idsAfterEdit(network, last?.work === work ? last : undefined);
    idsByNames.set(network.names, ids);
    last = { network, work, ids };
    return ids;
  });
}
