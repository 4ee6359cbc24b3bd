// Links that share a network. Their forms, in docs/formats.md, must stay compatible with earlier releases.

import { msg, t } from '@lingui/core/macro';
import { builtExamples, examplesUsedBy } from '../examples/references';
import type { JobClient } from '../jobs/bridge';
import type { Doc, Saved } from '../model/document';
import { InputError } from '../model/errors';
import { docFields, docOf, readSaved, writeSaved } from '../model/saved';
import type { LinkFields } from '../slides/playable';
import { showDoc, withPositions } from './importing';
import type { Page } from './page';
import { formatQuestion, hashFor, type ScreenNamed, type Tab, tabScreen } from './route';

export const runsFromDisk = !/^https?:$/.test(location.protocol);
export const runsLocally = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

export function addressOf(fields: LinkFields): string {
  if (runsFromDisk)
    throw new InputError(msg`This page runs from a file on your disk, so a link to it would not work for others.`);
  return `${location.href.replace(/#.*/s, '')}#${hashFor(fields)}`;
}

/** A built-in network that is as it was goes by its id, which keeps the QR code coarse. */
export async function docLink(ask: JobClient, doc: Doc, view: Tab | undefined): Promise<LinkFields> {
  const tab = view === 'solve' && { tab: view };
  const { attackers, knowledge, question } = doc;
  for (const [example, built] of await examplesUsedBy(ask, [doc])) {
    if (writeSaved({ doc: { ...built, attackers, knowledge, question } }) !== writeSaved({ doc })) continue;
    const solve = formatQuestion(question);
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
  if (!built) throw new InputError(msg`There is no example “${example}”.`);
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

function openLink(page: Page, { fields }: ScreenNamed<'link'>): Promise<boolean> {
  const { router, own, notices, workers } = page;
  return own.load(async (options) => {
    const { doc, exercise } = await linkedDoc(workers.files.client(options), fields);
    if (exercise) return router.redirect({ name: 'play', from: 'exercise', id: fields.doc ?? '' });
    const placed = await withPositions(page, doc, options);
    // The link leaves the address, so that a reload does not put the shared network over the user's changes to it.
    if (router.screen.peek().name === 'link') router.redirect(tabScreen(fields.tab, fields));
    showDoc(page, placed);
    notices.inform(t`Opened a shared network. Your earlier work is saved under Open.`, [own.editor.undoAction]);
  });
}

/** Opens each shared network that the address names. */
export function followLinks(page: Page): void {
  page.router.screen.subscribe((screen) => screen.name === 'link' && void openLink(page, screen));
}
