// The ways in which another network becomes the user's own.

import { msg, plural, t } from '@lingui/core/macro';
import { batch } from '@preact/signals';
import { placesFor } from '../examples/laid-out';
import type { ReadRequest, Review } from '../formats/review';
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
import { parseRoute, type Route } from './route';

export interface OpenTable extends ReadRequest {
  readonly title: string;
  readonly grid: Preview;
  /** The work of an earlier reading of this table. */
  readonly replaces?: symbol | undefined;
}

/** An input, with how it is to be read. */
export interface Source {
  readonly request: ReadRequest;
  readonly title: string;
  /** The work of an earlier reading of this input. */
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

/** Whether the input has a file of text that is not plain ASCII, so that another encoding would read it differently. */
export function dependsOnEncoding(input: ReadRequest['input']): boolean {
  return [input].flat().some((file) => {
    if (typeof file === 'string') return false;
    const hasUtf16Mark = (file[0] ?? 0) >= 0xfe && (file[1] ?? 0) >= 0xfe;
    const isBinary = !hasUtf16Mark && file.subarray(0, 4096).some((byte) => byte > 0 && byte < 9);
    return !isBinary && file.some((byte) => byte === 0 || byte > 0x7f);
  });
}

/** Puts another network on the screen, undoably. `replaces` is the work of an earlier reading of the same input. */
export function showDoc({ router, own, notices, autosave }: Page, doc: Doc, replaces?: symbol): void {
  batch(() => {
    const tab = router.tab.peek();
    if (tab === undefined || tab === 'decks' || tab === 'learn') router.goToTab('explore');
    else router.go(router.screen.peek());
    own.editor.replace(doc);
    if (replaces) autosave.supersede(replaces);
    own.graphView.setMode(doc.network.names.length === 0 ? 'draw' : 'pick');
    own.table.value = null;
    own.checkedSource.value = null;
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

export function checkTable({ router, own }: Page, { request, ...source }: Source, { table }: Review): void {
  if (!table) return;
  batch(() => {
    router.closeDialog();
    own.checkedSource.value = null;
    own.table.value = { ...request, ...source, grid: table };
  });
}

function checkReading({ router, own }: Page, source: Source): void {
  batch(() => {
    router.closeDialog();
    own.checkedSource.value = source;
  });
}

/** The place that one of Antidim's own links leads to, on whatever host it was made. Mail may have wrapped its lines. */
function routeInLink(text: string): Route | undefined {
  if (!/^\s*(https?|file):\/\/\S*#\w+=/.test(text) || text.length > 2 * LIMITS.link) return undefined;
  const { screen } = parseRoute(text.replace(/[\s>]+/g, '').replace(/^[^#]*/, ''));
  return ['link', 'lesson', 'play'].includes(screen.name) ? { screen } : undefined;
}

/** Whether a pasted text is a link or a deck, which opens without a preview. */
export const needsNoReading = (text: string): boolean => routeInLink(text) !== undefined || isDeckText(text);

async function showReading(
  page: Page,
  source: Source,
  reading: Review,
  options: JobOptions,
  seen: 'previewed' | 'unseen',
): Promise<void> {
  // Who is who in a survey is for the user to say.
  if ('refusal' in reading || reading.table?.isSurvey) return checkTable(page, source, reading);
  const { network, saved, summary, table } = reading;
  if (saved?.exercise) return openInPlayer(page, writeSaved(saved));
  if (!saved) requireTwoNodes(network);
  showDoc(page, await withPositions(page, saved?.doc ?? newDoc(source.title, network, null), options), source.replaces);
  const [people, links] = [network.names.length, network.edges.length];
  const shown = { ...source, replaces: page.own.editor.work.peek() };
  // A long notice covers much of a phone's picture, so it does not repeat what the preview said.
  const isBrief = seen === 'previewed';
  page.notices.inform(
    isBrief
      ? t`Read ${plural(people, { one: '# person', other: '# people' })} and ${plural(links, { one: '# link', other: '# links' })}. It is saved in this browser.`
      : t`Read ${plural(people, { one: '# person', other: '# people' })} and ${plural(links, { one: '# link', other: '# links' })}: ${summary}. It is saved in this browser.`,
    [
      ...(saved ? [] : [{ label: t`Read it another way…`, run: () => checkReading(page, shown) }]),
      ...(table && !isBrief ? [{ label: t`Check the table…`, run: () => checkTable(page, shown, reading) }] : []),
      dontSaveAction(page),
    ],
  );
}

export const isGraph6 = (reading: Review): boolean => 'format' in reading && reading.format === 'graph6';

/** Opens a reading that the user has seen, with its doubts. */
export function acceptReading(page: Page, source: Source, reading: Review): Promise<boolean> {
  return page.own.load((options) => showReading(page, source, reading, options, 'previewed'));
}

/** On failure the network stays, and the result is false. Two files are a table of nodes and a table of links. */
export function importNetwork(page: Page, given: string | readonly File[]): Promise<boolean> {
  const route = typeof given === 'string' ? routeInLink(given) : undefined;
  if (route) {
    page.router.go(route.screen);
    return Promise.resolve(true);
  }
  return page.own.load(async (options) => {
    const sources = [given].flat();
    const contents = await Promise.all(sources.slice(0, 3).map(contentOf));
    const [first = ''] = contents;
    const deck = deckTextIn(first);
    if (deck !== undefined) return openInPlayer(page, deck);
    const title = typeof sources[0] === 'object' ? sources[0].name.replace(/(?<=.)\.\w{1,7}$/, '') : t`Pasted network`;
    const source = { request: { input: contents.length > 1 ? contents : first }, title };
    const reading = await page.workers.files.run('read', source.request, options).catch((error: unknown) => {
      // The preview shows the same error, and lets the user choose another encoding.
      if (error instanceof InputError && dependsOnEncoding(source.request.input)) return undefined;
      throw error;
    });
    if (!reading) return checkReading(page, source);
    // Paste offers a table of all the graphs.
    const hasManyGraphs = typeof given === 'string' && isGraph6(reading) && /\S\s*\n\s*\S/.test(given);
    // The dialog for a survey shows the doubts itself.
    if ('refusal' in reading || (reading.doubts.length === 0 && !hasManyGraphs) || reading.table?.isSurvey)
      return showReading(page, source, reading, options, 'unseen');
    if (typeof given !== 'string') return checkReading(page, source);
    // Pasted text is shown where it can be corrected.
    page.pasted.value = given;
    page.router.openDialog('paste');
  });
}
