// What a slide shows, as a row of steps.

import { describeAnswer } from '../drawing/chart';
import type { EngineClient } from '../engine/client';
import type { Attempt } from '../engine/explanation-types';
import { runAttack } from '../explain/attack-plan';
import { chaptersOf, PHASE_LEGENDS, steadyMatch, withMatch } from '../explain/attack-story';
import { costOf, defenceHeadline, defenceProof, priceOf, withCost } from '../explain/defence';
import { EXPOSURE_LEGEND, exposureHeadline, exposureLooks } from '../explain/exposure';
import { playbackSteps } from '../explain/playback/steps';
import { BARE, type Step } from '../explain/step';
import { verdict, worstCase } from '../explain/verdict';
import { aimText, conclusion, MOST_COUNTED_SETS, MOST_EXPLAINED, movesOf } from '../explain/why';
import { people, say } from '../i18n/legacy';
import type { Doc } from '../model/document';
import { addFalseLinks } from '../model/edits';
import { InputError } from '../model/errors';
import { nodesNamed } from '../model/network';
import { isProved } from '../model/results';
import { graphOf, KEY_TIME_LIMIT, measure } from './questions/kind';
import type { Slide, SlideContent } from './slide';

const timed = (doc: Doc): { graph: ReturnType<typeof graphOf>; timeLimit: number } => ({
  graph: graphOf(doc),
  timeLimit: KEY_TIME_LIMIT,
});

async function crowdStep(ask: EngineClient, { doc, names }: Slide): Promise<Step> {
  const { length } = doc.attackers;
  if (length === 0 || length === doc.network.names.length) return {};
  return { words: verdict({ ...doc, measurement: await measure(ask, doc) }, !names) };
}

async function guaranteeStep(ask: EngineClient, doc: Doc): Promise<Step> {
  const { l } = doc.question;
  const found = await ask('anonymity', { ...timed(doc), l });
  const claim =
    found.kLowerBound === found.worst.mu
      ? say`None does worse, so the network is (${found.kLowerBound},${l})-anonymous: that is (smallest crowd, most attackers).`
      : 'A worse attack may exist.';
  return { words: say`${worstCase(doc.network, found)} ${claim}`, preview: { attackers: found.worst.attackers } };
}

async function answerStep(ask: EngineClient, doc: Doc): Promise<Step> {
  const { problem, k } = doc.question;
  if (problem === 'anonymity') return guaranteeStep(ask, doc);
  const spectrum = await ask('analyze', timed(doc));
  const kOpt = spectrum.atLeast.length;
  const chosen = problem === 'max' ? ({ series: 'at-least', k: kOpt } as const) : { series: problem, k };
  const answer = (chosen.series === 'exactly' ? spectrum.exactly : spectrum.atLeast)[chosen.k - 1];
  const words =
    problem === 'max'
      ? say`The largest μ that any placement leaves is ${kOpt}, called k_{opt}. It is no guarantee: attackers may sit elsewhere.`
      : say`${aimText(chosen)} ${answer?.size ? 'takes' : 'is'} ${answer ? describeAnswer(answer) : 'impossible'}.`;
  const preview = { attackers: answer?.attackers ?? [] };
  return problem === 'max' ? { words, preview } : { words, preview, sidePanel: { kind: 'chart', spectrum, chosen } };
}

async function whySteps(ask: EngineClient, doc: Doc): Promise<Step[]> {
  const [graph, { problem }] = [graphOf(doc), doc.question];
  if (problem === 'anonymity') return [await guaranteeStep(ask, doc)];
  if (graph.nodeCount > MOST_EXPLAINED)
    throw new InputError(`An answer is explained on networks of at most ${people(MOST_EXPLAINED)}.`);
  const aim =
    problem === 'max'
      ? ({ series: 'at-least', k: (await ask('atLeast', { graph })).length + 1 } as const)
      : { series: problem, k: doc.question.k };
  const { k } = aim;
  const answer = await ask('fewest', { ...timed(doc), problem: aim.series, k });
  if (!isProved(answer)) throw new InputError('This answer could not be proved in time, so it cannot be explained.');
  const firstPicks = await ask('attemptsAfter', { graph, k, attackers: [] });
  const deadEnds = firstPicks.filter(({ mu }) => mu === null).sort((a, b) => a.forced.length - b.forced.length);
  const trail = answer.size
    ? await ask('routeTo', { graph, k, attackers: answer.attackers })
    : [...deadEnds, ...firstPicks].slice(0, 1);
  const tally = await ask('tally', { graph, k, mostSets: MOST_COUNTED_SETS });
  const closing = { words: conclusion(aim, firstPicks, tally), preview: { attackers: answer.attackers } };

  /** A pick goes on from `earlier`, whose attackers are given, or else begins a new attempt. */
  function steering(earlier: readonly Attempt[] = [], attackers: readonly number[] = []): Step['steer'] {
    return async (askNow, node) => {
      const next = (await askNow('attemptsAfter', { graph, k, attackers })).find(({ pick }) => pick === node);
      if (!next) return stepsFor(firstPicks.filter(({ pick }) => pick === node));
      return stepsFor([...earlier, next]).slice(movesOf(doc.network, aim, earlier).length);
    };
  }
  function stepsFor(attempts: readonly Attempt[]): Step[] {
    const moves = movesOf(doc.network, aim, attempts).map(
      ({ attackers, forced, words, ending }): Step => ({
        words,
        preview: { attackers },
        marked: forced,
        legend: { marked: `in a crowd under ${k}` },
        steer:
          ending === 'too-large'
            ? steering(
                attempts.filter(({ pick }) => attackers.includes(pick)),
                attackers,
              )
            : steering(),
      }),
    );
    return [...moves, { ...closing, steer: steering() }];
  }
  // The class guesses before the first move is shown.
  return [{ ...BARE, steer: steering() }, ...stepsFor(trail)];
}

async function attackSteps(
  ask: EngineClient,
  doc: Doc,
  { victims, accounts, seed }: SlideContent & { kind: 'attack' },
): Promise<Step[]> {
  const story = await runAttack(ask, doc.network, { victims: nodesNamed(doc.network, victims), accounts, seed });
  // The search shows its first two accounts and its last: those between only repeat the idea.
  const chapters = chaptersOf(doc, story).filter(({ account = 0 }) => account < 2 || account === accounts - 1);
  return chapters.map(({ phase, headline, text, scene, account }) => ({
    words: say`${(account ?? 0) > 2 ? 'Some accounts later: ' : ''}${headline} ${text}`,
    scene: account === undefined ? scene : withMatch(scene, story, steadyMatch(story, account)),
    legend: PHASE_LEGENDS[phase],
    sidePanel: { kind: 'pattern', story, placing: account ?? accounts },
  }));
}

async function defenceStep(
  ask: EngineClient,
  doc: Doc,
  { k = 2, price }: SlideContent & { kind: 'defence' },
): Promise<Step> {
  const defence = await ask('defend', { ...timed(doc), k });
  const headline = defenceHeadline(defence, k);
  const step = {
    words: defence.added.length === 0 ? headline : `${headline} ${defenceProof(defence)}`,
    preview: { ...addFalseLinks(doc, defence.added), attackers: [] },
    legend: { 'new-link': 'false link' },
  };
  if (!price) return step;
  const costs = withCost(await priceOf(ask, doc), await costOf(ask, doc, k, defence));
  return { ...step, sidePanel: { kind: 'price', price: costs, chosen: k } };
}

async function exposureStep(ask: EngineClient, doc: Doc): Promise<Step> {
  const exposures = await ask('exposure', timed(doc));
  return {
    words: exposureHeadline(exposures),
    scene: { ...doc, looks: exposureLooks(exposures) },
    legend: EXPOSURE_LEGEND,
  };
}

/** Whether the slide's choice to hide its results applies. A story has its own order of telling. */
export const hasResults = ({ kind }: SlideContent): boolean =>
  ['network', 'answers', 'exposure', 'defence'].includes(kind);

export async function stepsOf(ask: EngineClient, slide: Slide): Promise<Step[]> {
  const { doc, exhibit, crowds } = slide;
  if (exhibit.kind === 'lesson') return [{ ...BARE, sidePanel: { kind: 'lesson', id: exhibit.id } }];
  if (exhibit.kind === 'attack') return attackSteps(ask, doc, exhibit);
  if (exhibit.kind === 'playback') return playbackSteps(ask, doc, exhibit);
  if (exhibit.kind === 'why') return whySteps(ask, doc);
  const masked = exhibit.kind === 'network' ? { hidesCrowds: true } : BARE;
  if (crowds === 'hidden') return [masked];
  const lead = crowds === 'later' ? [masked] : [];
  if (exhibit.kind === 'defence') return [...lead, await defenceStep(ask, doc, exhibit)];
  const result = {
    network: () => crowdStep(ask, slide),
    answers: () => answerStep(ask, doc),
    exposure: () => exposureStep(ask, doc),
  }[exhibit.kind];
  return [...lead, await result()];
}
