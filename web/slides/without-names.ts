import type { Doc } from '../model/document';
import { namesOf } from '../model/network';

/** The document with placeholders for all names but those of its attackers and of `person`. */
export function withoutNames(doc: Doc, person?: string): Doc {
  const kept = [...namesOf(doc.network, doc.attackers), person ?? ''];
  // The placeholder has more question marks than any name that stays, so that all names are still distinct.
  const blank = '?'.repeat(1 + Math.max(...kept.map((name) => name.lastIndexOf('?') + 1)));
  const names = doc.network.names.map((name, node) => (kept.includes(name) ? name : `${blank}${node}`));
  return { ...doc, network: { ...doc.network, names } };
}
