// Links name built-in networks by their ids, so an example's id, people and links never change.

import type { EngineClient } from '../engine/client';
import { inEnglish } from '../i18n/locale';
import { translate } from '../i18n/translate';
import type { Doc } from '../model/document';
import type { Network } from '../model/network';
import { EXAMPLES, type Example } from './gallery';

const BY_ID = new Map<string, Example>(Object.entries(EXAMPLES));

/** The id of the example that has exactly these people and links, in this order. */
export function exampleIdOf({ names, edges }: Network): string | undefined {
  const isSame = (other: Network): boolean =>
    other.names.length === names.length &&
    other.edges.length === edges.length &&
    JSON.stringify([other.names, other.edges]) === JSON.stringify([names, edges]);
  return [...BY_ID].find(([, { network }]) => isSame(network))?.[0];
}

/**
 * The examples that these documents come from, by id, so that the caller can check whether anything was changed.
 * A document that was saved in English has the English title, which does not count as a change.
 */
export async function examplesUsedBy(ask: EngineClient, docs: readonly Doc[]): Promise<Map<string, Doc>> {
  const used = new Map<string, Doc>();
  for (const doc of docs) {
    const id = exampleIdOf(doc.network);
    const example = id && BY_ID.get(id);
    if (!example) continue;
    const built = used.get(id) ?? (await example.build(ask));
    const title = inEnglish(() => translate(example.title));
    used.set(id, doc.title === title ? { ...built, title } : built);
  }
  return used;
}

/** Ids that do not exist are left out. */
export async function builtExamples(ask: EngineClient, ids: readonly string[]): Promise<Map<string, Doc>> {
  const built = new Map<string, Doc>();
  for (const id of new Set(ids)) {
    const doc = await BY_ID.get(id)?.build(ask);
    if (doc) built.set(id, doc);
  }
  return built;
}
