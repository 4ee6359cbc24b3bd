export interface GlossaryEntry {
  readonly word: string;
  readonly meaning: string;
  /** How the paper says or writes it. `x_{y}` is a subscript and `x^{y}` a superscript. */
  readonly paper: string;
}

export const GLOSSARY = {
  attackers: {
    word: 'Attackers',
    meaning: 'The nodes that the adversary controls and can recognise in the published network.',
    paper: 'The set V′ or S; attacker nodes',
  },
  fingerprint: {
    word: 'Fingerprint',
    meaning: 'A person’s distances to the attackers: the fewest links to each of them, in order.',
    paper: 'Metric representation, d_{v,−V′}',
  },
  crowd: {
    word: 'Crowd',
    meaning: 'All the people with one fingerprint. The attackers cannot tell them apart.',
    paper: 'An equivalence class of Π^{=}_{V∖V′,−V′}',
  },
  mu: {
    word: 'μ (mu)',
    meaning: 'The size of the smallest crowd. These attackers guess who somebody is with a chance of at most 1/μ.',
    paper: 'The measure μ(D_{V∖V′,−V′}); with μ = k, V′ is k-antiresolving',
  },
  k: { word: 'k', meaning: 'A crowd size: the value that μ is to reach.', paper: 'k' },
  l: { word: 'ℓ (ell)', meaning: 'The most attackers that the adversary can afford.', paper: 'ℓ' },
  guarantee: {
    word: 'Guarantee',
    meaning: '(k,ℓ)-anonymity: wherever ℓ or fewer attackers sit, everybody is in a crowd of at least k.',
    paper: '(k,ℓ)-anonymity',
  },
  kOpt: {
    word: 'k_{opt}',
    meaning: 'The largest μ of any attacker set: what the least revealing placement leaves. It is no guarantee.',
    paper: 'k_{opt}; Problem 1, ADIM',
  },
  atLeast: {
    word: 'At least k',
    meaning: 'The fewest attackers that leave every crowd with k people or more.',
    paper: 'L^{≥k}_{opt}; Problem 2, ADIM_{≥k}',
  },
  exactly: {
    word: 'Exactly k',
    meaning: 'The fewest attackers whose smallest crowd has exactly k people. There may be no such set.',
    paper: 'L^{=k}_{opt}, the k-metric antidimension; Problem 3, ADIM_{=k}',
  },
  infinity: {
    word: '∞',
    meaning: 'No chain of links leads there. It counts as one more distance, which an attacker notices like any other.',
    paper: 'None: the paper’s graphs are connected',
  },
} as const satisfies Record<string, GlossaryEntry>;

export type TermId = keyof typeof GLOSSARY;
