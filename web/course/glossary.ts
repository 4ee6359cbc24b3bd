export interface GlossaryEntry {
  /** `x_{y}` is a subscript and `x^{y}` a superscript, here and in `paper`. */
  readonly word: string;
  readonly meaning: string;
  /** How the paper says or writes it, where that differs. */
  readonly paper?: string;
}

/** In the order in which the course teaches them. */
export const GLOSSARY = {
  network: {
    word: 'Network',
    meaning: 'People, and the links that join pairs of them.',
    paper: 'A graph G = (V, E), of nodes and edges',
  },
  quasiIdentifier: {
    word: 'Quasi-identifier',
    meaning: 'A detail that is no name but that others may know about you, such as your town or your age.',
  },
  singleOut: { word: 'Single out', meaning: 'To narrow somebody down to one person in the published data.' },
  crowd: {
    word: 'Crowd',
    meaning:
      'All the people who look the same to whoever is searching. In a network: those who are equally far from each attacker.',
    paper: 'An equivalence class of Π^{=}_{V∖V′,−V′}',
  },
  kAnonymity: {
    word: 'k, and k-anonymity',
    meaning: 'k is the size of a crowd. A table is k-anonymous when its smallest crowd has k rows.',
  },
  attackers: {
    word: 'Attacker',
    meaning:
      'Whoever tries to find people again. In the picture: an account that they control and can recognise in the published network.',
    paper: 'The set V′ or S; attacker nodes',
  },
  victim: { word: 'Victim', meaning: 'A person whom the attacker wants to find.' },
  passive: { word: 'Passive attack', meaning: 'One that only studies what has been published.' },
  active: { word: 'Active attack', meaning: 'One that plants accounts in the network before it is published.' },
  pattern: {
    word: 'Pattern',
    meaning: 'The links among the planted accounts, by which the attacker finds them again.',
  },
  distance: { word: 'Distance', meaning: 'The fewest links that lead from one person to another.' },
  fingerprint: {
    word: 'Fingerprint',
    meaning:
      'A person’s distances to the attackers are their fingerprint: the fewest links to each attacker, in order.',
    paper: 'Metric representation, d_{v,−V′}',
  },
  mu: {
    word: 'μ (mu)',
    meaning:
      'The size of the smallest crowd: of people who are equally far from each attacker. From distances alone, the attackers guess who somebody is with a chance of at most 1/μ. Other knowledge can do more.',
    paper: 'The measure μ(D_{V∖V′,−V′}); with μ = k, V′ is k-antiresolving',
  },
  l: { word: 'ℓ (ell)', meaning: 'The most attackers that there may be.' },
  guarantee: {
    word: 'Guarantee',
    meaning:
      '(k,ℓ)-anonymity: wherever ℓ or fewer attackers sit, everybody shares their fingerprint with a crowd of at least k. It covers distances only.',
    paper: '(k,ℓ)-anonymity',
  },
  falseLink: {
    word: 'False link',
    meaning: 'A link that is added before publishing, though the two people have none.',
  },
  leaf: { word: 'Leaf', meaning: 'A person with a single link.', paper: 'A node of degree 1' },
  paper: {
    word: 'The paper',
    meaning:
      'Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero, “On the Computational Complexities of Three Privacy Measures for Large Networks Under Active Attack”, arXiv 1607.01438.',
  },
  kOpt: {
    word: 'k_{opt}',
    meaning: 'The largest μ of any attackers: what the least revealing attack leaves. It is no guarantee.',
    paper: 'Problem 1, ADIM',
  },
  atLeast: {
    word: 'At least k',
    meaning: 'The fewest attackers that leave every crowd with k people or more.',
    paper: 'L^{≥k}_{opt}; Problem 2, ADIM_{≥k}',
  },
  exactly: {
    word: 'Exactly k',
    meaning:
      'The fewest attackers whose smallest crowd has exactly k people, also called the k-metric antidimension. There may be no such set.',
    paper: 'L^{=k}_{opt}; Problem 3, ADIM_{=k}',
  },
  algorithmOne: {
    word: 'Algorithm I',
    meaning:
      'Solves “at least k”. From each person as the first attacker, the smallest crowds join the attackers until μ reaches k.',
  },
  algorithmTwo: {
    word: 'Algorithm II',
    meaning: 'Finds the largest μ, by running the steps of Algorithm I to their end.',
  },
  n: { word: 'n', meaning: 'The number of people in the network.' },
  bigO: { word: 'O(…)', meaning: 'A bound on how fast work grows. O(n³) means: at most a constant times n³.' },
  polynomial: { word: 'Polynomial time', meaning: 'Work that grows no faster than some fixed power of n.' },
  randomized: {
    word: 'Algorithms III and IV',
    meaning: 'Algorithms I and II from random first attackers only. They can miss the answer.',
  },
  ln: {
    word: 'ln',
    meaning: 'The natural logarithm. It grows slowly: ln 100 is about 4.6, and ln 1,000,000 about 13.8.',
  },
  setCover: { word: 'Set cover', meaning: 'The problem of choosing the fewest sets that together hold every item.' },
  greedy: { word: 'Greedy', meaning: 'Always taking what helps most right now, and never taking it back.' },
  rulesOut: {
    word: 'Rule out',
    meaning: 'An attacker rules a person out as the victim if the two are at different distances from that attacker.',
  },
  algorithmFive: {
    word: 'Algorithm V',
    meaning: 'Finds few attackers with μ = 1: greedy set cover for every victim in turn, keeping the smallest set.',
  },
  approximation: {
    word: 'Approximation',
    meaning: 'A method whose answer is never more than a known factor above the best.',
  },
  cycle: { word: 'Cycle', meaning: 'Links that lead round from a person back to them, through different people.' },
  npHard: {
    word: 'NP-hard',
    meaning:
      'As hard as thousands of well-studied problems: solving it in polynomial time would solve them all, which nobody has done.',
  },
  reduction: {
    word: 'Reduction',
    meaning: 'A quick way to turn any case of one problem into a case of another, with the same answer.',
  },
  hub: { word: 'Hub', meaning: 'A person who is linked to everybody else.' },
  diameter: { word: 'Diameter', meaning: 'The largest distance in a network.' },
  clone: { word: 'Clones', meaning: 'Copies of a person, with the same links to everybody else.' },
  conjecture: { word: 'Conjecture', meaning: 'A claim that is believed, but neither proved nor refuted.' },
  infinity: {
    word: '∞',
    meaning: 'No chain of links leads there. It counts as one more distance, which an attacker notices like any other.',
    paper: 'None: the paper’s graphs are connected',
  },
} as const satisfies Record<string, GlossaryEntry>;

export type TermId = keyof typeof GLOSSARY;
