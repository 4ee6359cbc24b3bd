import { batch } from '@preact/signals';
import type { JobOptions } from '../engine/bridge';
import { type Doc, EMPTY_DOC, newDoc, type Saved } from '../model/document';
import { keepOnly } from '../model/edits';
import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import { requireTwoNodes } from '../model/network';
import { counted, people } from '../model/words';
import { disposable } from './autosave';
import { forcePositions, load } from './layouts';
import { course, openCourse } from './learning';
import { components } from './measuring';
import { inform, notice } from './notices';
import { dialog, tab } from './screen';
import { setMode } from './staging';
import { importWorker } from './workers';
import { doc, edit, replaceOwn, undoEdit } from './workspace';

export const UNDO_ACTION = { label: 'Undo', run: undoEdit };

async function contentOf(source: string | File): Promise<string | Uint8Array> {
  if (typeof source === 'string') return source;
  if (source.size > LIMITS.bytes) throw new InputError(`The file is over the limit of ${LIMITS.bytes / 1e6} MB.`);
  return new Uint8Array(await source.arrayBuffer());
}

/** Puts another network on the screen, undoably. */
export function showDoc(next: Doc): void {
  batch(() => {
    if (tab.peek() === 'learn' && course.peek()) tab.value = 'explore';
    replaceOwn(next);
    setMode(next.network.names.length === 0 ? 'draw' : 'pick');
    dialog.value = null;
    notice.value = null;
  });
}

export async function showSaved({ doc: saved, exercise }: Saved, options: JobOptions): Promise<void> {
  const placed = { ...saved, positions: saved.positions ?? (await forcePositions(saved.network, options)) };
  if (exercise) openCourse({ doc: placed, exercise });
  else showDoc(placed);
}

export function startAfresh(): void {
  showDoc(disposable(EMPTY_DOC));
  tab.value = 'explore';
  inform('Started afresh.', [UNDO_ACTION]);
}

/** On failure the network stays, and the result is false. */
export function importNetwork(source: string | File, format?: string): Promise<boolean> {
  return load(async (options) => {
    const reading = await importWorker.run('read', { input: await contentOf(source), format }, options);
    const { network, saved, summary, alternatives } = reading;
    if (!saved) requireTwoNodes(network);
    const title = typeof source === 'string' ? 'Pasted network' : source.name.replace(/(?<=.)\.\w{1,7}$/, '');
    await showSaved(saved ?? { doc: newDoc(title, network, null) }, options);
    inform(
      `Read ${people(network.names.length)} and ${counted(network.edges.length, 'link')}: ${summary}.`,
      alternatives.map((other) => ({
        label: `Read as: ${other.label}`,
        run: () => void importNetwork(source, other.format),
      })),
    );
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
