// Tasks in which one false link, from the network's only leaf, stops every single attacker.

import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { laidOut } from '../examples/laid-out';
import type { Step } from '../explain/step';
import { listOf, sentences, who } from '../i18n/lists';
import type { RichText } from '../i18n/rich-text';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import { addFalseLinks } from '../model/edits';
import { linkedTo } from '../model/network';
import type { Rng } from '../model/rng';
import { freshNetwork } from '../slides/generators/version-1';
import { peopleQuestion } from '../slides/judges/people';
import { crowdOf, everybody, graphOf, measure } from '../slides/questions/kind';
import { describeReply } from '../slides/replies';
import type { ResolvedSlide } from '../slides/resolved';
import type { Deal } from './lesson';
import { friendCounts, mirrored, singleMus } from './networks';
import { standardSlide, withReason, withText } from './questions';

const LEAF = 7;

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
    msg`Without this link, ${attackerName} could single out ${victimName}. With it, ${victimName} is at the same distance from ${attackerName} as ${{ others: who(doc.network, sameCrowd) }}. No other attacker can single anybody out either.`,
  );
  const step = { preview: { ...repaired, attackers: [attacker] } };
  return withText(withReason(slide, reason, step), {
    key: {
      words: sentences(rich(msg`Add the link ${link}.`), reason),
      reply: { links },
      step,
    },
    caption: rich(
      msg`If ${{ attackers: listOf(threats.map(name), 'or') }} is the attacker, somebody is singled out. One new link can fix this. Test your link with each person as the attacker.`,
    ),
    hints: [
      rich(
        msg`${leafName} is a leaf, so the new link must start there. Choose a link, and work out everybody’s distance from ${leafName}. If somebody is alone at their distance, try another link.`,
      ),
      rich(
        msg`If ${attackerName} attacks, ${victimName} is alone at distance ${{ distance: alone?.distances[0] ?? 0 }}. The new link must change this.`,
      ),
      t`A new link changes distances, so it can help another attacker. Test the person at the other end of the link as the attacker. Then test that person’s friends.`,
    ],
  });
}

/** A network with one leaf. The only link that repairs it goes to a person at distance `length`. */
async function repairableNetwork(ask: EngineClient, rng: Rng, length: number): Promise<Doc> {
  const leaf = LEAF;
  for (;;) {
    // Random networks rarely have exactly one leaf. So remove the last person's links, and try each single link for them.
    const doc = await freshNetwork(ask, leaf + 1, rng);
    const { names } = doc.network;
    const rest = doc.network.edges.filter((edge) => !edge.includes(leaf));
    for (const friend of rng.shuffled([...Array(leaf).keys()])) {
      const tried: Doc = { ...doc, network: { names, edges: [...rest, [friend, leaf]] } };
      if (friendCounts(tried).some((count, node) => count < 2 && node !== leaf)) continue;
      if (!(await hasOneHiddenRepair(ask, tried, leaf, length))) continue;
      return mirrored(await laidOut(ask, doc.title, tried.network));
    }
  }
}

/** The new link is short in some tasks and long in others. */
export async function repairWithOneLink(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  return repairTask(ask, await repairableNetwork(ask, rng, deal([2, 3])), LEAF);
}

/** A link from the leaf to `end`, with an attacker who still singles out exactly one person. */
interface FailedLink {
  readonly end: number;
  readonly attacker: number;
  readonly victim: number;
  readonly distance: number;
}

/** Tests each link from the leaf. `repair` is the other end of the link that works. */
async function testLinks(ask: EngineClient, doc: Doc): Promise<{ repair: number; failed: FailedLink[] }> {
  const failed: FailedLink[] = [];
  let repair = 0;
  for (const end of everybody(doc).filter((node) => node !== LEAF && !linkedTo(doc.network, LEAF).includes(node))) {
    const linked = addFalseLinks(doc, [[LEAF, end]]);
    const attacker = (await singleMus(ask, linked)).indexOf(1);
    if (attacker < 0) {
      repair = end;
      continue;
    }
    const [alone, another] = (await measure(ask, linked, [attacker])).classes.filter(({ nodes }) => nodes.length === 1);
    if (alone && !another)
      failed.push({ end, attacker, victim: alone.nodes[0] ?? 0, distance: alone.distances[0] ?? 0 });
  }
  return { repair, failed };
}

/** Shows how to find the link, step by step. Then the student tests one more link in the same way. */
export async function workedRepair(ask: EngineClient, rng: Rng): Promise<ResolvedSlide> {
  for (;;) {
    const doc = await repairableNetwork(ask, rng, 3);
    const { repair, failed } = await testLinks(ask, doc);
    const [shown] = failed;
    const asked = failed.find(({ attacker, victim }) => attacker !== shown?.attacker && victim !== shown?.victim);
    if (shown && asked) return repairExample(doc, repair, shown, asked);
  }
}

function repairExample(doc: Doc, repair: number, shown: FailedLink, asked: FailedLink): ResolvedSlide {
  const name = (node: number): RichText => who(doc.network, node);
  const leaf = name(LEAF);
  const withLink = (end: number, attacker: number): Step => ({
    preview: { ...addFalseLinks(doc, [[LEAF, end]]), attackers: [attacker] },
    legend: { 'new-link': t`false link` },
  });
  const whyItFails = ({ attacker, victim, distance }: FailedLink): RichText =>
    rich(
      msg`If ${{ attacker: name(attacker) }} is the attacker, only ${{ victim: name(victim) }} is at distance ${distance}. So this link does not work.`,
    );
  const attacker = name(asked.attacker);
  return {
    doc,
    caption: '',
    steps: [
      {
        preview: { attackers: [LEAF] },
        words: rich(
          msg`Here is an example of how to defend a network with one false link. First, look for a leaf. ${leaf} is a leaf, and can single out ${{ friend: who(doc.network, linkedTo(doc.network, LEAF)) }}. So the new link must start at ${leaf}.`,
        ),
      },
      {
        ...withLink(shown.end, shown.attacker),
        words: sentences(
          rich(
            msg`Next, try a link from ${leaf} to ${{ end: name(shown.end) }}, and test each person as the attacker.`,
          ),
          whyItFails(shown),
        ),
      },
      {
        ...withLink(repair, shown.attacker),
        words: rich(
          msg`Remove that link, and try a link from ${leaf} to ${{ end: name(repair) }}. Now at least two people are at each distance from ${{ attacker: name(shown.attacker) }}. This is also true for every other attacker, so this link works.`,
        ),
      },
    ],
    question: peopleQuestion({
      task: rich(
        msg`Test the false link from ${leaf} to ${{ end: name(asked.end) }} yourself. Pick the person that ${attacker} can still single out.`,
      ),
      hints: [
        rich(msg`Work out everybody’s distance from ${attacker}. The false link counts like any other link.`),
        t`Count the people at each distance. At one distance, there is only one person.`,
      ],
      step: { ...withLink(asked.end, asked.attacker), hidesCrowds: true },
      shown: withLink(asked.end, asked.attacker),
      any: true,
      wanted: [asked.victim],
      reason: whyItFails(asked),
      whyNot: (node) =>
        node === asked.attacker
          ? rich(msg`${attacker} is the attacker. Pick somebody else.`)
          : rich(msg`Somebody else is at the same distance from ${attacker} as ${{ person: name(node) }}.`),
    }),
  };
}
