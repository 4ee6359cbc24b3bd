import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import { EXAMPLES } from '../../examples/gallery';
import { laidOut } from '../../examples/laid-out';
import type { Step } from '../../explain/step';
import { counted, either, say } from '../../i18n/legacy';
import { who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import type { Doc } from '../../model/document';
import { addFalseLinks } from '../../model/edits';
import type { Rng } from '../../model/rng';
import { crowdOf, everybody, graphOf, measure } from '../../slides/questions/kind';
import { describeReply } from '../../slides/replies';
import type { ResolvedSlide } from '../../slides/resolved';
import { freshNetwork } from '../../slides/variants';
import { choosing, explained, mirrored, placing, singleMus, standard, worded } from '../asking';
import type { Deal, Lesson } from '../lesson';
import { friendCounts } from './passive';

async function repairedKite(ask: EngineClient): Promise<[before: Doc, after: Doc]> {
  const kite = await EXAMPLES.kite.build(ask);
  return [kite, addFalseLinks(kite, (await ask('defend', { graph: graphOf(kite), k: 2 })).added)];
}

/** Whether just one link from the leaf mends the network, of this length, and somebody as far away has as many friends. */
async function hidesRepair(ask: EngineClient, doc: Doc, leaf: number, length: number): Promise<boolean> {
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

/** The task to mend a network by one link from its leaf, told by the attackers whom that link must stop. */
async function guidedRepair(ask: EngineClient, doc: Doc, leaf: number): Promise<ResolvedSlide> {
  const slide = await standard(ask, doc, { kind: 'defend' });
  const mus = await singleMus(ask, doc);
  const threats = everybody(doc).filter((node) => mus[node] === 1);
  const attacker = threats.find((node) => node !== leaf) ?? leaf;
  const [alone] = (await measure(ask, doc, [attacker])).classes;
  const [victim = 0] = alone?.nodes ?? [];
  const links = slide.question?.key.reply.links ?? [];
  const repaired = addFalseLinks(doc, links);
  const company = crowdOf(await measure(ask, repaired, [attacker]), victim).nodes.filter((node) => node !== victim);
  const name = (node: number): RichText => who(doc.network, node);
  const reason = say`As the attacker, ${name(attacker)} found ${name(victim)} alone. Now ${name(victim)} is as far away as ${who(doc.network, company)}, and no attacker finds anybody alone.`;
  const step = { preview: { ...repaired, attackers: [attacker] } };
  return worded(explained(slide, reason, step), {
    key: {
      words: say`The link is ${describeReply(doc.network, { kind: 'links' }, { links })}. ${reason}`,
      reply: { links },
      step,
    },
    caption: say`Without a new link, an attack by ${either(threats.map(name))} singles somebody out. One link is enough. Test it in your head, taking each person in turn as the attacker.`,
    hints: [
      say`${name(leaf)} is a leaf, so the link starts there. Think of one, and count outwards from ${name(leaf)}. If anybody is alone at their distance, drop that link.`,
      say`As the attacker, ${name(attacker)} finds ${name(victim)} alone at distance ${alone?.distances[0] ?? 0}. The link must change that.`,
      'A link can also leave somebody newly alone. Count from its other end, and from that person’s friends.',
    ],
  });
}

/** A network with one leaf, whose new link is short in some tasks and long in others. */
async function oneRepair(ask: EngineClient, rng: Rng, deal: Deal): Promise<ResolvedSlide> {
  const length = deal([2, 3]);
  const leaf = 7;
  for (;;) {
    // Few networks have just one leaf by chance, so the last person is cut off and tied to each of the others in turn.
    const doc = await freshNetwork(ask, leaf + 1, rng);
    const { names } = doc.network;
    const rest = doc.network.edges.filter((edge) => !edge.includes(leaf));
    for (const friend of rng.shuffled([...Array(leaf).keys()])) {
      const tried: Doc = { ...doc, network: { names, edges: [...rest, [friend, leaf]] } };
      if (friendCounts(tried).some((count, node) => count < 2 && node !== leaf)) continue;
      if (!(await hidesRepair(ask, tried, leaf, length))) continue;
      return guidedRepair(ask, mirrored(await laidOut(ask, doc.title, tried.network)), leaf);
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
      uses: ['singleOut', 'attackers', 'distance'],
      async build(ask) {
        const small = await EXAMPLES.paper.build(ask);
        const doc = { ...small, network: { ...small.network, names: ['Ana', 'Ben', 'Cleo', 'Dev', 'Eva'] } };
        return worded(await standard(ask, doc, { kind: 'defend' }), {
          steps: [
            {
              preview: { attackers: [0] },
              words:
                'Ana is a leaf: a person with a single link. As an attacker, a leaf always singles out their one friend. Before publishing, we may repair that by adding false links.',
            },
          ],
          hints: [
            'A leaf needs a second link, so one end of yours is Ana.',
            'If a link fails, the picture shows who singles somebody out. Take it away, and try one that gives that somebody company.',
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
        const figures = async (doc: Doc): Promise<string[]> => [
          String((await ask('anonymity', { graph: graphOf(doc), l: 1 })).kLowerBound),
          String(doc.network.edges.length),
          (await ask('statistics', { graph: graphOf(doc) })).averageDistance.toFixed(2),
        ];
        const [was, is] = [await figures(before), await figures(after)];
        const rows = ['k against one attacker', 'Links', 'Average distance'].map((label, row) => [
          label,
          was[row] ?? '',
          is[row] ?? '',
        ]);
        const step: Step = {
          sidePanel: { kind: 'table', head: ['', 'Real', 'Published'], rows },
          legend: { 'new-link': 'false link' },
          hidesNames: true,
        };
        return {
          doc: after,
          caption: '',
          steps: [
            {
              ...step,
              words: `This network needed ${counted(after.added?.length ?? 0, 'false link')}. Readers cannot tell them from the real ones.`,
            },
          ],
          question: choosing(
            rng,
            {
              task: 'A researcher studies how news spreads here. What do the false links cost her?',
              hints: ['News travels along links. What happened to the distances?'],
              step,
            },
            [
              'News seems to spread faster than it does',
              'False links are short cuts, so people seem closer than they are. Privacy is paid for with accuracy.',
            ],
            [
              'Nothing, since no real link was removed',
              'All real links are there, but she cannot tell them from the false ones, and the distances have changed.',
            ],
            ['News seems to spread more slowly than it does', 'A new link can only shorten a way, never lengthen it.'],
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
          caption: say`The repair was made for ℓ = 1, and promises nothing more.`,
          steps: [],
          question: placing(doc, {
            task: 'Break it: single somebody out with two attackers.',
            hints: [
              'Pick one attacker, and look for a small crowd.',
              'Add a second who is nearer to one of its people than to the others.',
            ],
            step: { legend: { 'new-link': 'false link' } },
            example: worst.attackers,
            reason: say`A second attacker can split a crowd, or be one of its people, and so leave somebody alone. Always ask for which ℓ a guarantee holds.`,
            fault: (attackers, { mu }) =>
              attackers.length > 2
                ? `You have ${attackers.length} attackers. Use two.`
                : mu > 1
                  ? `Everybody is still in a crowd of at least ${mu}.`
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
      build: oneRepair,
    },
  ],
};
