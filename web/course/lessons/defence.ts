import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { laidOut } from '../../examples/laid-out';
import type { Step } from '../../explain/step';
import { listOf, sentences, who } from '../../i18n/lists';
import { formatNumber } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { addFalseLinks } from '../../model/edits';
import type { Rng } from '../../model/rng';
import { freshNetwork } from '../../slides/generators/version-1';
import { attackersQuestion } from '../../slides/judges/attackers';
import { crowdOf, everybody, graphOf, measure } from '../../slides/questions/kind';
import { describeReply } from '../../slides/replies';
import type { ResolvedSlide } from '../../slides/resolved';
import type { Deal, Lesson } from '../lesson';
import { friendCounts, mirrored, singleMus } from '../networks';
import { multipleChoice, standardSlide, withReason, withText } from '../questions';

async function repairedKite(ask: EngineClient): Promise<[before: Doc, after: Doc]> {
  const kite = await EXAMPLES.kite.build(ask);
  return [kite, addFalseLinks(kite, (await ask('defend', { graph: graphOf(kite), k: 2 })).added)];
}

/**
 * Whether exactly one new link from the leaf repairs the network, and its other end is at distance `length`. Another
 * person at that distance must have at least as many friends, so that counting friends does not find the answer.
 */
async function hasOneHiddenRepair(ask: EngineClient, doc: Doc, leaf: number, length: number): Promise<boolean> {
  const { classes } = await measure(ask, doc, [leaf]);
  if (classes.some(({ distances }) => distances[0] === null)) return false;
  const counts = friendCounts(doc);
  const layer = classes.find(({ distances }) => distances[0] === length)?.nodes ?? [];
  async function firstRepair(ends: readonly number[]): Promise<number | undefined> {
    for (const end of ends) {
      const graph = graphOf(addFalseLinks(doc, [[leaf, end]]));
      if ((await ask('anonymity', { graph, l: 1 })).kLowerBound > 1) return end;
    }
    return undefined;
  }
  const end = await firstRepair(
    layer.filter((node) => layer.some((other) => other !== node && (counts[other] ?? 0) >= (counts[node] ?? 0))),
  );
  const strangers = classes.flatMap(({ nodes, distances }) => (distances[0] === 1 ? [] : nodes));
  return end !== undefined && (await firstRepair(strangers.filter((node) => node !== end))) === undefined;
}

/** The task of repairing a network with one link from its leaf. The hints name an attacker whom the link must stop. */
async function repairTask(ask: EngineClient, doc: Doc, leaf: number): Promise<ResolvedSlide> {
  const slide = await standardSlide(ask, doc, { kind: 'defend' });
  const mus = await singleMus(ask, doc);
  const threats = everybody(doc).filter((node) => mus[node] === 1);
  const attacker = threats.find((node) => node !== leaf) ?? leaf;
  const [alone] = (await measure(ask, doc, [attacker])).classes;
  const [victim = 0] = alone?.nodes ?? [];
  const links = slide.question?.key.reply.links ?? [];
  const repaired = addFalseLinks(doc, links);
  const sameCrowd = crowdOf(await measure(ask, repaired, [attacker]), victim).nodes.filter((node) => node !== victim);
  const name = (node: number): RichText => who(doc.network, node);
  const [attackerName, victimName, leafName] = [name(attacker), name(victim), name(leaf)];
  const link = describeReply(doc.network, { kind: 'links' }, { links });
  const reason = rich(
    msg`Before, the attacker ${attackerName} could single out ${victimName}. Now ${victimName} is at the same distance as ${{ others: who(doc.network, sameCrowd) }}, and one attacker cannot single anybody out.`,
  );
  const step = { preview: { ...repaired, attackers: [attacker] } };
  return withText(withReason(slide, reason, step), {
    key: {
      words: sentences(rich(msg`Add the link ${link}.`), reason),
      reply: { links },
      step,
    },
    caption: rich(
      msg`Now an attack by ${{ attackers: listOf(threats.map(name), 'or') }} singles somebody out. One new link can fix this. Before you answer, test your link with each person as the attacker.`,
    ),
    hints: [
      rich(
        msg`${leafName} is a leaf, so the new link must start there. Choose a link, and work out everybody’s distance from ${leafName}. If somebody is alone at their distance, try another link.`,
      ),
      rich(
        msg`If ${attackerName} attacks, ${victimName} is alone at distance ${{ distance: alone?.distances[0] ?? 0 }}. The new link must change this.`,
      ),
      t`A new link can also make somebody else alone. Test the person at its other end as the attacker, and then that person’s friends.`,
    ],
  });
}

/** A network with one leaf, whose new link is short in some tasks and long in others. */
async function repairWithOneLink(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const length = deal([2, 3]);
  const leaf = 7;
  for (;;) {
    // Random networks rarely have exactly one leaf. So remove the last person's links, and try each single link for them.
    const doc = await freshNetwork(ask, leaf + 1, rng);
    const { names } = doc.network;
    const rest = doc.network.edges.filter((edge) => !edge.includes(leaf));
    for (const friend of rng.shuffled([...Array(leaf).keys()])) {
      const tried: Doc = { ...doc, network: { names, edges: [...rest, [friend, leaf]] } };
      if (friendCounts(tried).some((count, node) => count < 2 && node !== leaf)) continue;
      if (!(await hasOneHiddenRepair(ask, tried, leaf, length))) continue;
      return repairTask(ask, mirrored(await laidOut(ask, doc.title, tried.network)), leaf);
    }
  }
}

export const DEFENCE: Lesson = {
  id: 'defence',
  title: msg`The defence`,
  summary: msg`Extra links protect people, but make the data less accurate.`,
  parts: [
    {
      id: 'repair',
      teaches: ['falseLink', 'leaf'],
      uses: ['network', 'singleOut', 'attackers', 'distance'],
      async build(ask) {
        const small = await EXAMPLES.paper.build(ask);
        const doc = { ...small, network: { ...small.network, names: ['Ana', 'Ben', 'Cleo', 'Dev', 'Eva'] } };
        const leaf = who(doc.network, 0);
        return withText(await standardSlide(ask, doc, { kind: 'defend' }), {
          steps: [
            {
              preview: { attackers: [0] },
              words: rich(
                msg`${leaf} has only one link. Such a person is called a leaf. If a leaf is the attacker, they always single out their only friend. The publisher can prevent this by adding false links before the network is published.`,
              ),
            },
          ],
          hints: [
            rich(msg`A leaf needs a second link. So your link must start at ${leaf}.`),
            t`If your link does not work, the picture shows who is still singled out. Remove the link. Then try a link that puts another person at the same distance.`,
          ],
        });
      },
    },
    {
      id: 'cost',
      teaches: [],
      uses: ['network', 'kAnonymity', 'attackers', 'distance', 'falseLink'],
      async build(ask, rng) {
        const [before, after] = await repairedKite(ask);
        const figures = async (doc: Doc): Promise<string[]> =>
          [
            (await ask('anonymity', { graph: graphOf(doc), l: 1 })).kLowerBound,
            doc.network.edges.length,
            Number((await ask('statistics', { graph: graphOf(doc) })).averageDistance.toFixed(2)),
          ].map(formatNumber);
        const [was, is] = [await figures(before), await figures(after)];
        const rows = [t`k against one attacker`, t`Links`, t`Average distance`].map((label, row) => [
          label,
          was[row] ?? '',
          is[row] ?? '',
        ]);
        const step: Step = {
          sidePanel: { kind: 'table', head: ['', t`Real`, t`Published`], rows },
          legend: { 'new-link': t`false link` },
          hidesNames: true,
        };
        return {
          doc: after,
          caption: '',
          steps: [
            {
              ...step,
              words: rich(
                msg`This network needed ${plural({ count: after.added?.length ?? 0 }, { one: '# false link', other: '# false links' })}. Readers cannot see which links are false and which are real.`,
              ),
            },
          ],
          question: multipleChoice(
            rng,
            {
              task: t`A researcher studies how news spreads here. How do the false links change the result?`,
              hints: [t`News travels along links. What happened to the distances?`],
              step,
            },
            [
              t`News seems to spread faster than it does`,
              t`False links make paths shorter, so people seem closer than they really are. The data is now more private, but less accurate.`,
            ],
            [
              t`Not at all, because no real link was removed`,
              t`All the real links are still there. But the researcher cannot see which links are false, and the distances have changed.`,
            ],
            [
              t`News seems to spread more slowly than it does`,
              t`A new link can make a distance shorter, but never longer.`,
            ],
          ),
        };
      },
    },
    {
      id: 'two-attackers',
      teaches: [],
      uses: ['singleOut', 'crowd', 'attackers', 'distance', 'l', 'guarantee', 'falseLink'],
      async build(ask) {
        const [, doc] = await repairedKite(ask);
        const { worst } = await ask('anonymity', { graph: graphOf(doc), l: 2 });
        return {
          doc,
          caption: rich(msg`The false links were chosen for ℓ = 1. They give no guarantee against more attackers.`),
          steps: [],
          question: attackersQuestion(doc, {
            task: t`Single somebody out with two attackers.`,
            hints: [
              t`Pick one attacker, and look for a small crowd.`,
              t`Add a second attacker who is nearer to one person in that crowd than to the others.`,
            ],
            step: { legend: { 'new-link': t`false link` } },
            example: worst.attackers,
            reason: rich(
              msg`A second attacker can split a crowd, or can be one of its people. In both cases, somebody may then be alone. So always ask for which ℓ a guarantee is true.`,
            ),
            fault: (attackers, { mu }) =>
              attackers.length > 2
                ? rich(
                    msg`You have ${plural({ count: attackers.length }, { one: '# attacker', other: '# attackers' })}. Use only two.`,
                  )
                : mu > 1
                  ? rich(msg`Every crowd still has at least ${plural(mu, { one: '# person', other: '# people' })}.`)
                  : undefined,
          }),
        };
      },
    },
  ],
  skills: [
    {
      id: 'defend',
      title: msg`Defend a network`,
      uses: ['singleOut', 'attackers', 'distance', 'leaf'],
      inARow: 2,
      build: repairWithOneLink,
    },
  ],
};
