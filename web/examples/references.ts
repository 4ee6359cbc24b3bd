// Links name built-in networks by their ids, so an example's id, people and links never change.
import type { EngineClient } from '../engine/client';
import type { Doc } from '../model/document';
import { EXAMPLES, type Example } from './gallery';

const BY_ID = new Map<string, Example>(Object.entries(EXAMPLES));

export function examplesTitled(titles: readonly string[]): string[] {
  return [...BY_ID].flatMap(([id, { title }]) => (titles.includes(title) ? id : []));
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
