// The ways in which another network becomes the user's own.

import { msg, plural, t } from '@lingui/core/macro';
import { batch } from '@preact/signals';
import { placesFor } from '../examples/laid-out';
import type { ReadRequest } from '../formats/review';
import type { Preview } from '../formats/table/roles';
import type { JobOptions } from '../jobs/bridge';
import { type Doc, EMPTY_DOC, newDoc } from '../model/document';
import { InputError } from '../model/errors';
import { LIMITS } from '../model/limits';
import { requireTwoNodes } from '../model/network';
import { isDeckText, writeSaved } from '../model/saved';
import { newId } from '../storage/repository';
import type { Action } from './notices';
import type { Page } from './page';

export interface OpenTable extends ReadRequest {
  readonly title: string;
  readonly grid: Preview;
  /** The work of an earlier reading of this table. */
  readonly replaces?: symbol | undefined;
}

async function contentOf(source: string | File): Promise<string | Uint8Array> {
  if (typeof source === 'string') return source;
  if (source.size > LIMITS.bytes)
    throw new InputError(msg`The file is over the limit of ${{ megabytes: LIMITS.bytes / 1e6 }} MB.`);
  return new Uint8Array(await source.arrayBuffer());
}

function deckTextIn(input: string | Uint8Array): string | undefined {
  const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  if (typeof input !== 'string' && !decoded(input.subarray(0, 100)).trimStart().startsWith('{')) return undefined;
  const text = typeof input === 'string' ? input : decoded(input);
  return isDeckText(text) ? text : undefined;
}

/** Puts another network on the screen, undoably. `replaces` is the work of an earlier reading of the same input. */
export function showDoc({ router, own, notices, autosave }: Page, doc: Doc, replaces?: symbol): void {
  batch(() => {
    const tab = router.tab.peek();
    if (tab === undefined || tab === 'decks') router.goToTab('explore');
    else router.go(router.screen.peek());
    own.editor.replace(doc);
    if (replaces) autosave.supersede(replaces);
    own.graphView.setMode(doc.network.names.length === 0 ? 'draw' : 'pick');
    own.table.value = null;
    notices.dismiss();
  });
}

/** Opens a deck's or an exercise's file in the player, which decides what it is. */
function openInPlayer(page: Page, text: string): void {
  const id = newId();
  page.tabFile(id).value = text;
  page.router.go({ name: 'play', from: 'file', id });
}

export async function withPositions(page: Page, doc: Doc, options: JobOptions): Promise<Doc> {
  return { ...doc, positions: doc.positions ?? (await placesFor(page.workers.files.client(options), doc.network)) };
}

export function dontSaveAction({ autosave, notices }: Page): Action {
  const run = (): void =>
    notices.reportRemoval(
      t`This network is not saved. It will be gone when you close or reload the page.`,
      autosave.forget(),
    );
  return { label: t`Don’t save this`, run };
}

export function startAfresh(page: Page): void {
  batch(() => {
    showDoc(page, { ...EMPTY_DOC, title: t`Untitled` });
    page.router.goToTab('explore');
  });
  page.notices.announce(t`Started a new, empty network.`);
}

function checkTable({ router, own }: Page, table: OpenTable): void {
  batch(() => {
    router.closeDialog();
    own.table.value = table;
  });
}

/** On failure the network stays, and the result is false. Two files are a table of nodes and a table of links. */
export function importNetwork(
  page: Page,
  source: string | File | readonly File[],
  format?: string,
  replaces?: symbol,
): Promise<boolean> {
  return page.own.load(async (options) => {
    const sources = [source].flat();
    const contents = await Promise.all(sources.slice(0, 3).map(contentOf));
    const [first = ''] = contents;
    const deck = deckTextIn(first);
    if (deck !== undefined) return openInPlayer(page, deck);
    const input = contents.length > 1 ? contents : first;
    const title = typeof sources[0] === 'object' ? sources[0].name.replace(/(?<=.)\.\w{1,7}$/, '') : t`Pasted network`;
    const reading = await page.workers.files.run('read', { input, format }, options);
    const table = reading.table && { input, format, title, grid: reading.table, replaces };
    if ('refusal' in reading) return checkTable(page, { input, format, title, grid: reading.table, replaces });
    const { network, saved, summary, alternatives, doubts } = reading;
    // Odd names are no reason to ask again of a user who has chosen the reading.
    if (table && (table.grid.isSurvey || (doubts.length > 0 && format === undefined))) return checkTable(page, table);
    if (!saved) requireTwoNodes(network);
    if (saved?.exercise) return openInPlayer(page, writeSaved(saved));
    showDoc(page, await withPositions(page, saved?.doc ?? newDoc(title, network, null), options), replaces);
    const [people, links] = [network.names.length, network.edges.length];
    const work = page.own.editor.work.peek();
    page.notices.inform(
      t`Read ${plural(people, { one: '# person', other: '# people' })} and ${plural(links, { one: '# link', other: '# links' })}: ${summary}. It is saved in this browser.`,
      [
        ...alternatives.map((other) => ({
          label: t`Read as: ${{ reading: other.label }}`,
          run: () => void importNetwork(page, source, other.request.format, work),
        })),
        ...(table ? [{ label: t`Check the table…`, run: () => checkTable(page, { ...table, replaces: work }) }] : []),
        dontSaveAction(page),
      ],
    );
  });
}
