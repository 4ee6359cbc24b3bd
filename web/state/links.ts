// Links are promises: docs/formats.md lists their forms.

import { builtExamples, examplesUsedBy } from '../examples/references';
import type { JobClient } from '../jobs/bridge';
import type { Doc, Saved } from '../model/document';
import { InputError } from '../model/errors';
import { docFields, docOf, readSaved, writeSaved } from '../model/saved';
import type { LinkFields } from '../slides/playable';
import { showSaved } from './importing';
import { type Page, TABS, type Tab } from './page';

const DECK_FIELDS = ['deck', 'homework', 'shipped', 'kept'];
const OWN_STEP = 'antidim';

export const runsFromDisk = !/^https?:$/.test(location.protocol);
export const runsLocally = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
export const isEmbedded = new URLSearchParams(location.hash.slice(1)).has('embed');

export function addressOf(fields: LinkFields): string {
  if (runsFromDisk)
    throw new InputError('This page runs from a file on your disk, so a link to it would not work for others.');
  return `${location.href.replace(/#.*/s, '')}#${new URLSearchParams(fields).toString().replaceAll('%2C', ',')}`;
}

/**
 * Puts a link into the address, or takes it out, so that a reload returns to what is on screen. The first link gets a
 * step of its own in the browser's history, so that Back leaves a lesson and not the page. Later ones reuse that step.
 */
export function showAddress(fields: LinkFields = {}): void {
  const hash = new URLSearchParams(fields).toString();
  const address = location.pathname + location.search + (hash && `#${hash}`);
  if (hash && !location.hash && history.state !== OWN_STEP && !isEmbedded) history.pushState(OWN_STEP, '', address);
  else history.replaceState(history.state, '', address);
}

/** A built-in network that is as it was goes by its id, which keeps the QR code coarse. */
export async function docLink(ask: JobClient, doc: Doc, view: Tab): Promise<LinkFields> {
  const tab = view === 'solve' && { tab: view };
  const { attackers, knowledge, question } = doc;
  for (const [example, built] of await examplesUsedBy(ask, [doc])) {
    if (writeSaved({ doc: { ...built, attackers, knowledge, question } }) !== writeSaved({ doc })) continue;
    const solve = [question.problem, question.k, question.l].join();
    return {
      example,
      attackers: attackers.join(),
      ...(knowledge !== built.knowledge && { knowledge }),
      ...(tab && { ...tab, solve }),
    };
  }
  return { doc: await ask('packText', { text: writeSaved({ doc }), what: 'network' }), ...tab };
}

async function linkedDoc(
  ask: JobClient,
  { doc, example = '', attackers, knowledge, solve }: LinkFields,
): Promise<Saved> {
  if (doc !== undefined) return readSaved(await ask('unpackText', { packed: doc }));
  const built = (await builtExamples(ask, [example])).get(example);
  if (!built) throw new InputError(`There is no example “${example}”.`);
  const [problem, k, l] = solve?.split(',') ?? [];
  const question = solve ? { problem, k: Number(k), l: Number(l) } : undefined;
  return {
    doc: docOf({
      ...docFields(built),
      attackers: attackers ? attackers.split(',').map(Number) : [],
      knowledge,
      question,
    }),
  };
}

function follow(page: Page): void {
  const fields: LinkFields = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  if (fields.lesson !== undefined) page.openCourse({ lesson: fields.lesson });
  else if (DECK_FIELDS.some((name) => name in fields)) page.openCourse({ link: fields });
  else if ('doc' in fields || 'example' in fields) {
    void page.own.load(async (options) => {
      const saved = await linkedDoc(page.workers.files.client(options), fields);
      await showSaved(page, saved, options);
      // An exercise is not saved, so its address must survive a reload.
      if (saved.exercise) return;
      // A reload must not put the shared network over the edits made to it.
      showAddress();
      if (fields.tab && Object.hasOwn(TABS, fields.tab)) page.tab.value = fields.tab as Tab;
      page.notices.inform('Opened a shared network. Your earlier work is kept under Open.', [
        page.own.editor.undoAction,
      ]);
    });
  }
}

export function followLinks(page: Page): void {
  addEventListener('hashchange', () => (location.hash ? follow(page) : page.openCourse(null)));
  follow(page);
}
