// What a slide shows, as a list of steps. The steps themselves come from web/explain, as they do for the live panels.

import { msg } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import type { GraphRequest } from '../engine/types';
import { answerStep, guaranteeStep } from '../explain/answers';
import { runAttack } from '../explain/attack-plan';
import { attackSummary } from '../explain/attack-story';
import { costOf, defenceStep, priceOf, withCost } from '../explain/defence';
import { exposureStep } from '../explain/exposure';
import { labStep } from '../explain/lab/lab-step';
import { playbackSteps } from '../explain/playback/steps';
import { BARE, type Step } from '../explain/step';
import { verdict } from '../explain/verdict';
import { aimOf, MOST_EXPLAINED, TOO_LARGE_TO_EXPLAIN, whySteps } from '../explain/why';
import type { Doc } from '../model/document';
import { InputError } from '../model/errors';
import { nodesNamed } from '../model/network';
import { isProved } from '../model/results';
import { canVary } from './generators/generator';
import { graphOf, KEY_TIME_LIMIT, measure } from './questions/kind';
import { hasNetwork, type Slide, type SlideContent } from './slide';

const timed = (doc: Doc): GraphRequest => ({ graph: graphOf(doc), timeLimit: KEY_TIME_LIMIT });

async function crowds(ask: EngineClient, { doc, names, second }: Slide): Promise<Step> {
  // Each of two networks has its μ above it, and a sentence about only one would mislead.
  if (second) return {};
  const { length } = doc.attackers;
  if (length === 0 || length === doc.network.names.length) return {};
  return { words: verdict({ ...doc, measurement: await measure(ask, doc) }, !names) };
}

async function answer(ask: EngineClient, doc: Doc): Promise<Step> {
  const { problem, l } = doc.question;
  if (problem === 'anonymity') return guaranteeStep(doc, await ask('anonymity', { ...timed(doc), l }));
  return answerStep(doc.question, await ask('analyze', timed(doc)));
}

async function why(ask: EngineClient, doc: Doc): Promise<Step[]> {
  const [graph, { problem }] = [graphOf(doc), doc.question];
  if (problem === 'anonymity') return [await answer(ask, doc)];
  if (graph.nodeCount > MOST_EXPLAINED) throw new InputError(TOO_LARGE_TO_EXPLAIN);
  const aim = aimOf(doc.question, (await ask('atLeast', { graph })).length);
  const found = await ask('fewest', { ...timed(doc), problem: aim.series, k: aim.k });
  if (!isProved(found)) throw new InputError(msg`This answer could not be proved in time, so it cannot be explained.`);
  return whySteps(ask, doc, aim, found.attackers);
}

async function defence(
  ask: EngineClient,
  doc: Doc,
  { k = 2, price }: SlideContent & { kind: 'defence' },
): Promise<Step> {
  const found = await ask('defend', { ...timed(doc), k });
  const step = defenceStep(doc, found, k);
  if (!price) return step;
  const costs = withCost(await priceOf(ask, doc), await costOf(ask, doc, k, found));
  return { ...step, sidePanel: { kind: 'price', price: costs, chosen: k } };
}

/** Whether the teacher can hide the slide's results. Other slides reveal theirs step by step anyway. */
export const hasResults = ({ kind }: SlideContent): boolean =>
  ['network', 'answers', 'exposure', 'defence', 'lab'].includes(kind);

/** Whether the slide's question is the teacher's own, so that the engine does not know what answers it. */
export const isInWords = ({ question }: Slide): boolean => question !== undefined && !canVary(question);

/** Whether the question is asked on the network alone, without the attackers that the teacher picked. */
export const ignoresAttackers = ({ question }: Slide): boolean =>
  question !== undefined && ['single-out', 'reach', 'guarantee', 'defend', 'make-safe'].includes(question.kind);

/** Any content could answer a question that the engine judges. For a question in words, the teacher decides. */
export const comesAfterAnswer = (slide: Slide): boolean =>
  slide.question !== undefined && (!isInWords(slide) || slide.explains === true);

export async function stepsOf(ask: EngineClient, slide: Slide): Promise<Step[]> {
  const { doc, exhibit } = slide;
  if (exhibit.kind === 'lesson') return [{ ...BARE, sidePanel: { kind: 'lesson', id: exhibit.id } }];
  if (!hasNetwork(slide)) return [{}];
  if (exhibit.kind === 'playback') return playbackSteps(ask, doc, exhibit);
  if (exhibit.kind === 'why') return why(ask, doc);
  if (exhibit.kind === 'attack') {
    const { victims, accounts, seed } = exhibit;
    const plan = { victims: nodesNamed(doc.network, victims), accounts, seed, defence: exhibit.defence };
    return attackSummary(doc, await runAttack(ask, doc.network, plan));
  }
  const masked = exhibit.kind === 'network' ? { hidesCrowds: true } : BARE;
  if (slide.crowds === 'hidden') return [masked];
  const lead = slide.crowds === 'later' ? [masked] : [];
  if (exhibit.kind === 'defence') return [...lead, await defence(ask, doc, exhibit)];
  if (exhibit.kind === 'lab') return [...lead, await labStep(ask, doc, exhibit)];
  if (exhibit.kind === 'exposure') return [...lead, exposureStep(doc, await ask('exposure', timed(doc)))];
  return [...lead, exhibit.kind === 'answers' ? await answer(ask, doc) : await crowds(ask, slide)];
}
