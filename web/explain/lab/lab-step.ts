// The release lab as one step: the table of attackers, and the picture that one of them colours.
// No number depends on the clock, so a slide is the same on the projector, on a phone and on paper.
import { msg, plural, t } from '@lingui/core/macro';
import type { EngineClient } from '../../engine/client';
import type { Cost, DefenceSettings, Release, SuccessRate } from '../../engine/lab-types';
import { type Graph, toGraph } from '../../engine/types';
import { sentences } from '../../i18n/lists';
import { formatDecimal, formatNumber, percent, wholePercent } from '../../i18n/numbers';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import type { Doc } from '../../model/document';
import { InputError } from '../../model/errors';
import type { Step } from '../step';
import {
  ATTACKER_LABELS,
  ATTACKERS,
  type AttackerId,
  type AttackerRisk,
  riskFrom,
  riskLooks,
  USUAL_TRIALS,
} from './attackers';
import { DEFENCE_LABELS, promiseOf } from './defences';
import { ofRealPeople, releasedNetwork, releasedPositions } from './released';

export interface LabChoice {
  /** The attacker who colours the picture; the first by default. */
  readonly attacker?: AttackerId | undefined;
  readonly defence?: DefenceSettings | undefined;
}

/** Without a time limit, a larger network could keep a class waiting for minutes. */
export const MOST_IN_LAB_STEP = 200;
const USUAL_EFFORT = 0.1;
/** At an effort of 1, only a time limit would end the search against one attacker who knows distances. */
const MOST_EFFORT = 0.99;

function repeatable(defence: DefenceSettings): DefenceSettings {
  if (defence.method === 'edits') return defence;
  const seeded = { ...defence, seed: defence.seed ?? 1 };
  if (seeded.method === 'noise') return seeded;
  const most = seeded.method === 'distances' && seeded.l === 1 ? MOST_EFFORT : 1;
  return { ...seeded, effort: Math.min(most, seeded.effort ?? USUAL_EFFORT) };
}

function releasedDoc(doc: Doc, release: Release): Doc {
  const network = releasedNetwork(doc.network, release);
  return { ...doc, network, positions: releasedPositions(doc.positions, network), added: release.added };
}

function rateText({ successes, undecided }: SuccessRate, runs: number): string {
  const [least, most] = [wholePercent(successes / runs), wholePercent((successes + undecided) / runs)];
  return undecided === 0 ? least : t`${least} to ${most}`;
}

interface Column {
  /** In the order of ATTACKERS. False people are not counted. */
  readonly risks: readonly AttackerRisk[];
  readonly cells: readonly string[];
}

async function columnOf(ask: EngineClient, original: Graph, graph: Graph, defence?: DefenceSettings): Promise<Column> {
  const risks: AttackerRisk[] = [];
  for (const attacker of ATTACKERS) {
    risks.push(ofRealPeople(await riskFrom(ask, attacker, { graph }), original.nodeCount));
  }
  const { runs, exact, tolerant } = await ask('plantedTrials', { graph: original, defence, ...USUAL_TRIALS, seed: 1 });
  const counts = risks.map(({ singledOut }) => formatNumber(singledOut.length));
  return { risks, cells: [...counts, rateText(exact, runs), rateText(tolerant, runs)] };
}

function defenceTitle(defence: DefenceSettings): RichText {
  const name = DEFENCE_LABELS[defence.method];
  if (defence.method === 'edits') return '';
  if (defence.method === 'noise') return rich(msg`<b>${name}, ε = ${{ epsilon: defence.epsilon }}.</b>`);
  const { k } = defence;
  return rich(
    defence.method === 'distances'
      ? msg`<b>${name}, k = ${k}, ℓ = ${{ l: defence.l }}.</b>`
      : msg`<b>${name}, k = ${k}.</b>`,
  );
}

function costWords({ added, removed, falsePeople, realShare, meanDistance }: Cost): RichText {
  const [before, after] = [formatDecimal(meanDistance.before, 2), formatDecimal(meanDistance.after, 2)];
  return sentences(
    removed === 0
      ? t`Cost: ${plural(added, { one: '# link', other: '# links' })} added.`
      : t`Cost: ${plural(added, { one: '# link', other: '# links' })} added, and ${removed} removed.`,
    falsePeople > 0 && t`It adds ${plural(falsePeople, { one: '# false person', other: '# false people' })}.`,
    t`${{ share: percent(Math.floor(1000 * realShare) / 1000) }} of the links are real.`,
    t`The mean distance between connected people goes from ${before} to ${after}.`,
  );
}

export async function labStep(ask: EngineClient, doc: Doc, choice: LabChoice): Promise<Step> {
  const graph = toGraph(doc.network, doc.knowledge);
  const total = graph.nodeCount;
  if (total > MOST_IN_LAB_STEP) {
    throw new InputError(
      msg`A slide of the release lab takes at most ${{ most: MOST_IN_LAB_STEP }} people, and this network has ${total}. Use a smaller network.`,
    );
  }
  const row = ATTACKERS.indexOf(choice.attacker ?? 'degree');
  const defence = choice.defence && repeatable(choice.defence);
  const shown = defence ? releasedDoc(doc, await ask('release', { graph, defence })) : doc;
  const released = toGraph(shown.network, doc.knowledge);
  const columns = [await columnOf(ask, graph, graph)];
  if (defence) columns.push(await columnOf(ask, graph, released, defence));
  const risk = columns.at(-1)?.risks[row];
  if (!risk) throw new RangeError(`There is no attacker ${choice.attacker}.`);
  const { network, positions, added } = shown;
  const looks = riskLooks(network.names, risk);
  const labels = [
    ...ATTACKERS.map((attacker) => rich(ATTACKER_LABELS[attacker])),
    t`${{ accounts: USUAL_TRIALS.accounts }} planted accounts succeed`,
    t`The same, with a tolerant search`,
  ];
  return {
    scene: { network, positions, added, looks, marked: [...network.names.keys()].slice(total) },
    legend: { exposed: t`singled out by the marked attacker`, 'new-link': t`false link`, marked: t`false person` },
    paperLegend: sentences(
      t`A solid ring marks each person whom the marked attacker singles out.`,
      defence && t`False links and false people are drawn with dashes.`,
    ),
    words: defence
      ? sentences(
          defenceTitle(defence),
          rich(promiseOf(defence)),
          costWords(await ask('cost', { graph, released })),
          defence.method === 'noise' && t`The counts assume that attackers know the noisy network.`,
        )
      : t`The marked attacker can single out ${{ count: risk.singledOut.length }} of ${plural(total, { one: '# person', other: '# people' })}.`,
    sidePanel: {
      kind: 'table',
      wide: true,
      head: [t`Singled out, of ${total}`, t`Original`, ...(defence ? [t`Release`] : [])],
      rows: labels.map((label, at) => [label, ...columns.map(({ cells }) => cells[at] ?? '')]),
      marked: [row],
    },
  };
}
