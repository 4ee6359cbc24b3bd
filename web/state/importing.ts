import { newDoc } from '../model/document';
import { keepOnly } from '../model/edits';
import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import { requireTwoNodes } from '../model/network';
import { counted, people } from '../model/words';
import { forcePositions, load } from './layouts';
import { components } from './measuring';
import { inform } from './notices';
import { importWorker } from './workers';
import { doc, edit } from './workspace';

async function contentOf(source: string | File): Promise<string | Uint8Array> {
  if (typeof source === 'string') return source;
  if (source.size > LIMITS.bytes) throw new InputError(`The file is over the limit of ${LIMITS.bytes / 1e6} MB.`);
  return new Uint8Array(await source.arrayBuffer());
}

/** Replaces the network, undoably. On failure the network stays, and the result is false. */
export function importNetwork(source: string | File, format?: string): Promise<boolean> {
  return load(async (options) => {
    const reading = await importWorker.run('read', { input: await contentOf(source), format }, options);
    const { network } = reading;
    requireTwoNodes(network);
    const title = typeof source === 'string' ? 'Pasted network' : source.name.replace(/(?<=.)\.\w{1,7}$/, '');
    const positions = await forcePositions(network, options);
    edit(() => newDoc(title, network, positions), { reframe: true });
    inform(`Read ${people(network.names.length)} and ${counted(network.edges.length, 'link')}: ${reading.summary}.`);
  });
}

export function keepLargestComponent(): Promise<boolean> {
  const asked = doc.peek();
  const kept = keepOnly(asked, components.peek()[0] ?? []);
  return load(async (options) => {
    const positions = kept.positions ?? (await forcePositions(kept.network, options));
    edit((current) => (current.network === asked.network ? { ...kept, positions } : current), { reframe: true });
  });
}
