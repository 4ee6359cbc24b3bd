// All that a student can read in a slide, and the terms that stand in it.

import { PSEUDOCODE } from '../../../web/explain/playback/pseudocode';
import { plain, rich } from '../../../web/i18n/translate';
import { judgeReply } from '../../../web/slides/replies';
import { ask } from '../in-process';

/** How each term of the glossary shows in a text. */
export const SIGNS = {
  network: /network/i,
  quasiIdentifier: /quasi-identifier/i,
  singleOut: /\bsingl(e|es|ed|ing)\b(?! (link|attacker|person))[^.]{0,30}\bout\b/i,
  crowd: /crowd|equivalence class/i,
  kAnonymity: /\bk\b|\d-anonym/,
  attackers: /attacker/i,
  victim: /victim/i,
  passive: /passive/i,
  active: /\bactive|plant/i,
  pattern: /pattern/i,
  distance: /distance/i,
  fingerprint: /fingerprint|metric representation/i,
  mu: /μ/,
  l: /ℓ/,
  guarantee: /guarantee|\)-anonym/i,
  falseLink: /false link/i,
  leaf: /\bleaf/i,
  paper: /\bpaper|theorem/i,
  antiresolving: /antiresolving/i,
  basis: /\bbas[ie]s\b/i,
  antidimension: /antidimension|adim_/,
  kOpt: /k_opt/,
  atLeast: /at least k|ADIM_≥/i,
  exactly: /[Ee]xactly k|ADIM_=/,
  resolving: /(?<![\w-])resolving|metric dimension/i,
  algorithmOne: /Algorithm I\b/,
  algorithmTwo: /\bII\b/,
  n: /\b\d?n\d?\b/,
  bigO: /\bO\(/,
  polynomial: /polynomial/i,
  randomized: /\b(III|IV)\b/,
  ln: /\bln\b/,
  setCover: /\bcover\b/i,
  greedy: /greed/i,
  rulesOut: /\brule[sd]? out/i,
  algorithmFive: /Algorithm V\b/,
  approximation: /approximat/i,
  cycle: /cycle/i,
  npHard: /\bNP\b/,
  reduction: /reduction/i,
  hub: /\bhubs?\b/i,
  diameter: /diameter/i,
  clone: /clone/i,
  npComplete: /NP-complete/,
  constants: /δ/,
  dtime: /DTIME/,
  conjecture: /conjecture/i,
  degree: /degree/i,
  signature: /signature/i,
  neighbourhood: /neighbourhood/i,
  symmetry: /symmetr/i,
  orbit: /orbit/i,
  kDegree: /-degree anonym/i,
  tolerant: /tolerant/i,
  deviation: /deviation/i,
  kSymmetry: /[k\d]-symmetr/i,
  noise: /noise/i,
  differentialPrivacy: /differential/i,
  epsilon: /(?<!\^)ε/,
  infinity: /∞/,
};

/** Words of the trade that the course never teaches. */
export const JARGON = /\b(seed|engine|clustering|vertex|closure|solver|optimum|placements?)\b/i;

/** The first lesson after the core introduces these. */
export const FORMAL_WORDS = /\b(nodes?|graphs?|edges?)\b/i;

export function nodesOf({ doc, question }) {
  return [...(question.step.scene ?? doc).network.names.keys()];
}

export const markOf = async (slide, reply) => (await judgeReply(ask, slide, slide.question, reply)).mark;

/** A spread of replies, most of them wrong. */
export function someReplies(slide) {
  const nodes = nodesOf(slide);
  return [
    slide.question.key.reply,
    { impossible: true },
    { nodes },
    ...[0, 1, 2, 3, 4, 5, 9].map((number) => ({ number })),
    ...nodes
      .slice(0, 12)
      .flatMap((node) => [{ nodes: [node] }, { nodes: [...slide.doc.attackers, node, 1] }, { links: [[0, node]] }]),
  ];
}

function stepTexts({ words, legend, sidePanel, scene } = {}) {
  const lines =
    sidePanel?.kind === 'listing' ? PSEUDOCODE[sidePanel.algorithm].lines.map(([, line]) => rich(line)) : [];
  return [
    words,
    ...Object.values(legend ?? {}),
    sidePanel?.title,
    sidePanel?.caption,
    ...(sidePanel?.bars?.map(({ label }) => label) ?? []),
    ...(sidePanel?.head ?? []),
    ...(sidePanel?.rows?.flat() ?? []),
    ...lines,
    ...(scene?.network.names ?? []),
  ];
}

export async function textsOf(slide, show = plain) {
  const { caption, steps, question } = slide;
  const judgements = await Promise.all(someReplies(slide).map((reply) => judgeReply(ask, slide, question, reply)));
  const { task, hints, input, key } = question;
  const pictures = [...steps, question.step, key.step, ...judgements.map(({ step }) => step)];
  return [
    caption,
    ...pictures.flatMap(stepTexts),
    task,
    question.reminder,
    ...hints,
    ...(input.options ?? []),
    input.label,
    key.words,
    ...judgements.map(({ words }) => words),
  ]
    .filter(Boolean)
    .map((text) => show(text));
}

export const termsIn = (texts) => Object.keys(SIGNS).filter((term) => texts.some((text) => SIGNS[term].test(text)));
