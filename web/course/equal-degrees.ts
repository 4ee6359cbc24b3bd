// The task of making a network 2-degree anonymous with one link.

import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { BARE } from '../explain/step';
import { listOf, who } from '../i18n/lists';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import { addFalseLinks } from '../model/edits';
import { type Edge, hasEdge } from '../model/network';
import type { Rng } from '../model/rng';
import { asked, rightBecause } from '../slides/judges/prompt';
import { everybody } from '../slides/questions/kind';
import { type ResolvedSlide, wrong } from '../slides/resolved';
import { MOST_LINKS, passiveRisk, riskStep } from './lab';
import { friendCounts, networkWhere } from './networks';

/** At most this many links may work, so that trying a link blindly rarely does. */
const MOST_ANSWERS = 2;

interface Repair {
  readonly link: Edge;
  /** The people whom their degree singles out before the repair. */
  readonly alone: readonly number[];
}

/** A link that works, if few do, and none of them simply joins two people who are singled out. */
async function fairRepair(ask: EngineClient, doc: Doc): Promise<Repair | undefined> {
  const alone = (await passiveRisk(ask, doc, 'degree')).singledOut;
  if (alone.length !== 2 || doc.network.edges.length >= MOST_LINKS) return undefined;
  const missing = everybody(doc)
    .flatMap((to) => Array.from({ length: to }, (_, from): Edge => [from, to]))
    .filter((link) => !hasEdge(doc.network, link));
  const risks = await Promise.all(missing.map((link) => passiveRisk(ask, addFalseLinks(doc, [link]), 'degree')));
  const working = missing.filter((_, index) => risks[index]?.singledOut.length === 0);
  const [link] = working;
  const isObvious = working.some((ends) => ends.every((node) => alone.includes(node)));
  return link && working.length <= MOST_ANSWERS && !isObvious ? { link, alone } : undefined;
}

export async function equalDegreesTask(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  const [doc, { link, alone }] = await networkWhere(ask, rng, 8, (tried) => fairRepair(ask, tried));
  const counts = friendCounts(doc);
  const repaired = addFalseLinks(doc, [link]);
  const byDegree = everybody(doc).toSorted((a, b) => (counts[a] ?? 0) - (counts[b] ?? 0));
  const degrees = listOf(
    byDegree.map((node) => rich(msg`${{ person: who(doc.network, node) }} ${{ degree: counts[node] ?? 0 }}`)),
    'commas',
  );
  const reason = t`Now every degree belongs to at least two people, so the network is 2-degree anonymous.`;
  return {
    doc,
    caption: '',
    steps: [],
    question: {
      ...asked({
        task: t`Add one link, so that every degree belongs to at least two people.`,
        hints: [
          rich(msg`The degrees are: ${degrees}.`),
          rich(
            msg`${{ people: who(doc.network, alone) }} are singled out. A new link raises two degrees by 1. It can move a person into a crowd, or bring somebody to a person who is alone.`,
          ),
          rich(
            msg`Start at ${{ person: who(doc.network, link[0]) }}. Choose the other end so that nobody is left alone in their old crowd.`,
          ),
        ],
        step: BARE,
      }),
      input: { kind: 'links' },
      key: {
        words: rich(msg`Link ${{ people: who(doc.network, link) }}. ${reason}`),
        reply: { links: [link] },
        step: riskStep(repaired, await passiveRisk(ask, repaired, 'degree'), friendCounts(repaired)),
      },
      async judge(askNow, { links = [] }) {
        if (links.length > 1) return wrong(t`You may add only one link.`);
        const tried = addFalseLinks(doc, links);
        const risk = await passiveRisk(askNow, tried, 'degree');
        const step = riskStep(tried, risk, friendCounts(tried));
        return risk.singledOut.length === 0
          ? rightBecause(reason, step)
          : wrong(
              rich(msg`With this link, the degree singles out ${{ people: who(doc.network, risk.singledOut) }}.`),
              step,
            );
      },
    },
  };
}
