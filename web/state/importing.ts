// The ways in which another network becomes the user's own.
import { t } from '@lingui/core/macro';
import { batch } from '@preact/signals';
import { placesFor } from '../examples/laid-out';
import type { ReadRequest } from '../formats/review';
import type { Preview } from '../formats/table/roles';
import { counted, people } from '../i18n/legacy';
import { translate } from '../i18n/translate';
import type { JobOptions } from '../jobs/bridge';
import { type Doc, EMPTY_DOC, newDoc, type Saved } from '../model/document';
import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import { requireTwoNodes } from '../model/network';
import { isDeckText } from '../model/saved';
import type { Action } from './notices';
import type { Page } from './page';

export interface OpenTable extends ReadRequest {
  readonly title: string;
  readonly grid: Preview;
}

async function contentOf(source: string | File): Promise<string | Uint8Array> {
  if (typeof source === 'string') return source;
  if (source.size > LIMITS.bytes) throw new InputError(`The file is over the limit of ${LIMITS.bytes / 1e6} MB.`);
  return new Uint8Array(await source.arrayBuffer());
}

function deckTextIn(input: string | Uint8Array): string | undefined {
  const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  if (typeof input !== 'string' && !decoded(input.subarray(0, 100)).trimStart().startsWith('{')) return undefined;
  const text = typeof input === 'string' ? input : decoded(input);
  return isDeckText(text) ? text : undefined;
}

/** Puts another network on the screen, undoably. */
export function showDoc({ tab, course, own, dialog, notices }: Page, doc: Doc): void {
  batch(() => {
    if (course.peek() || tab.peek() === 'decks') tab.value = 'explore';
    course.value = null;
    own.editor.replace(doc);
    own.graphView.setMode(doc.network.names.length === 0 ? 'draw' : 'pick');
    dialog.value = null;
    own.table.value = null;
    notices.dismiss();
  });
}

export async function showSaved(page: Page, { doc, exercise }: Saved, options: JobOptions): Promise<void> {
  const placed = {
    ...doc,
    positions: doc.positions ?? (await placesFor(page.workers.files.client(options), doc.network)),
  };
  if (exercise) page.openCourse({ doc: placed, exercise });
  else showDoc(page, placed);
}

export function dontKeepAction({ autosave, notices }: Page): Action {
  function run(): void {
    autosave.forget();
    notices.inform('This network is not kept: it goes when you close or reload the page.');
  }
  return { label: 'Don’t keep this', run };
}

export function startAfresh(page: Page): void {
  showDoc(page, page.autosave.disposable({ ...EMPTY_DOC, title: t`Untitled` }));
  page.tab.value = 'explore';
  page.notices.announce('Started afresh.');
}

function checkTable({ dialog, own }: Page, table: OpenTable): void {
  batch(() => {
    dialog.value = null;
    own.table.value = table;
  });
}

/** On failure the network stays, and the result is false. Two files are a table of nodes and a table of links. */
export function importNetwork(page: Page, source: string | File | readonly File[], format?: string): Promise<boolean> {
  return page.own.load(async (options) => {
    const sources = [source].flat();
    const contents = await Promise.all(sources.slice(0, 3).map(contentOf));
    const [first = ''] = contents;
    const deck = deckTextIn(first);
    if (deck !== undefined) return page.openCourse({ file: deck });
    const input = contents.length > 1 ? contents : first;
    const title = typeof sources[0] === 'object' ? sources[0].name.replace(/(?<=.)\.\w{1,7}$/, '') : 'Pasted network';
    const reading = await page.workers.files.run('read', { input, format }, options);
    const table = reading.table && { input, format, title, grid: reading.table };
    if ('refusal' in reading) return checkTable(page, { input, format, title, grid: reading.table });
    const { network, saved, summary, alternatives, doubt } = reading;
    // Odd names are no reason to ask again of a user who has chosen the reading.
    if (table && (table.grid.isDoubtful || (doubt && format === undefined))) return checkTable(page, table);
    if (!saved) requireTwoNodes(network);
    await showSaved(page, saved ?? { doc: newDoc(title, network, null) }, options);
    page.notices.inform(
      `Read ${people(network.names.length)} and ${counted(network.edges.length, 'link')}: ${translate(summary)}. It is kept in this browser.`,
      [
        ...alternatives.map((other) => ({
          label: `Read as: ${translate(other.label)}`,
          run: () => void importNetwork(page, source, other.format),
        })),
        ...(table ? [{ label: 'Check the table…', run: () => checkTable(page, table) }] : []),
        dontKeepAction(page),
      ],
    );
  });
}
