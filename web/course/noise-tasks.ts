// Calculations about randomised response. Each pair of people is flipped 1 time in `odds`.

import { msg, t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import { BARE } from '../explain/step';
import { tex } from '../i18n/formulas';
import { rich } from '../i18n/translate';
import type { Doc } from '../model/document';
import type { Rng } from '../model/rng';
import type { ResolvedQuestion, ResolvedSlide } from '../slides/resolved';
import { networkWhere } from './networks';
import { askForNumber } from './questions';

export const pairCount = ({ network: { names } }: Doc): number => (names.length * (names.length - 1)) / 2;

/** A flip has the chance 1/(1 + e^ε). */
export const epsilonFor = (odds: number): number => Math.log(odds - 1);

interface NoiseSetting {
  readonly people: number;
  readonly odds: number;
}

/** In each, `odds` divides the number of pairs. */
const SETTINGS: readonly NoiseSetting[] = [
  { people: 9, odds: 3 },
  { people: 9, odds: 4 },
  { people: 9, odds: 6 },
  { people: 10, odds: 3 },
  { people: 10, odds: 5 },
  { people: 11, odds: 5 },
];

const someSetting = (rng: Rng): NoiseSetting => rng.pick(SETTINGS) ?? { people: 10, odds: 5 };

/** A network whose averages are whole numbers, and which gains more links than it loses. The gain is not `odds` itself. */
export async function networkForNoise(ask: EngineClient, rng: Rng, { people, odds }: NoiseSetting): Promise<Doc> {
  const [doc] = await networkWhere(ask, rng, people, (tried) => {
    const links = tried.network.edges.length;
    const unlinked = pairCount(tried) - links;
    return (links % odds === 0 && links < unlinked && unlinked / odds !== odds) || undefined;
  });
  return doc;
}

/** How many links are false, or how many are published in all, on average. */
export function linkCountQuestion(doc: Doc, odds: number, counted: 'false' | 'published'): ResolvedQuestion {
  const [pairs, links] = [pairCount(doc), doc.network.edges.length];
  const unlinked = pairs - links;
  const [gained, lost] = [unlinked / odds, links / odds];
  const published = links - lost + gained;
  const unlinkedHint = t`A false link can appear only where there is no link. That is ${pairs} − ${links} = ${unlinked} pairs.`;
  const step = { ...BARE, hidesNames: true };
  if (counted === 'false') {
    return askForNumber(
      {
        task: t`Of these ${pairs} pairs of people, ${links} are linked. Noise flips each pair 1 time in ${odds}. How many false links appear, on average?`,
        hints: [unlinkedHint, t`Divide the number of these pairs by ${odds}.`],
        step,
      },
      t`False links`,
      gained,
      t`There are ${unlinked} pairs without a link, and ${unlinked} / ${odds} = ${gained}.`,
      () => t`Count only the pairs that have no link and are flipped.`,
    );
  }
  return askForNumber(
    {
      task: t`Of these ${pairs} pairs of people, ${links} are linked. Noise flips each pair 1 time in ${odds}. How many links are published, on average?`,
      hints: [unlinkedHint, t`Of these pairs, 1 in ${odds} gains a link. Of the real links, 1 in ${odds} is lost.`],
      step,
    },
    t`Links`,
    published,
    t`The network loses ${links} / ${odds} = ${lost} and gains ${unlinked} / ${odds} = ${gained}. So it has ${links} − ${lost} + ${gained} = ${published} links.`,
    () => t`Start with the real links. Take away those that are lost, and add the false links.`,
  );
}

/** How much a published link says about the real one: the factor e^ε. */
export function factorQuestion(odds: number): ResolvedQuestion {
  const factor = odds - 1;
  return askForNumber(
    {
      task: t`Noise flips each pair 1 time in ${odds}. Find the chance that two friends get a published link. Divide it by the chance that two strangers get one. What is the result?`,
      hints: [
        t`Two strangers get a link only if their pair is flipped. That happens 1 time in ${odds}.`,
        t`Two friends keep their link if their pair is not flipped. Divide this chance by the strangers’ chance.`,
      ],
      step: { ...BARE, hidesNames: true },
    },
    t`Factor`,
    factor,
    rich(
      msg`Friends get a link ${factor} times in ${odds}, and strangers 1 time in ${odds}. So the factor is ${factor}, and ${{ equation: tex`\varepsilon = \ln ${factor}` }}.`,
    ),
    () => t`Compare the chance that a pair is not flipped with the chance that it is flipped.`,
  );
}

export async function noiseTask(
  ask: EngineClient,
  rng: Rng,
  kind: 'false' | 'published' | 'factor',
): Promise<ResolvedSlide> {
  const setting = someSetting(rng);
  const doc = await networkForNoise(ask, rng, setting);
  const question = kind === 'factor' ? factorQuestion(3 + rng.below(18)) : linkCountQuestion(doc, setting.odds, kind);
  return { doc, caption: '', steps: [], question };
}
