import { msg } from '@lingui/core/macro';
import type { Message } from '../i18n/translate';

export interface GlossaryEntry {
  readonly word: Message;
  readonly meaning: Message;
  /** The formal term and its notation, where they differ from `word`. */
  readonly paper?: Message;
}

/** In the order in which the course teaches them. */
export const GLOSSARY = {
  network: {
    word: msg`Network`,
    meaning: msg`A set of people and the links between them. Each link joins two people.`,
    paper: msg`A graph G = (V, E), with nodes V and edges E`,
  },
  quasiIdentifier: {
    word: msg`Quasi-identifier`,
    meaning: msg`A detail that is not your name, but that other people may know about you. Your town and your age are examples.`,
  },
  singleOut: {
    word: msg`Single out`,
    meaning: msg`To find a person in the published data, because nobody else there fits what you know about them.`,
    paper: msg`Re-identify`,
  },
  crowd: {
    word: msg`Crowd`,
    meaning: msg`All the people who look the same to an attacker. In a network, these are the people with the same fingerprint.`,
    paper: msg`Equivalence class, in the partition Π<sup>=</sup><sub>V∖S,−S</sub>`,
  },
  kAnonymity: {
    word: msg`k, and k-anonymity`,
    meaning: msg`k is the size of a crowd. A table is k-anonymous when its smallest crowd has k records.`,
  },
  attackers: {
    word: msg`Attacker`,
    meaning: msg`Somebody who tries to find people in published data. In the picture, an attacker is an account that this person controls and can recognise in the published network.`,
    paper: msg`Attacker nodes, the set S or V′`,
  },
  victim: { word: msg`Victim`, meaning: msg`A person whom the attacker wants to find.`, paper: msg`Target node` },
  passive: { word: msg`Passive attack`, meaning: msg`An attack that only studies the published data.` },
  active: {
    word: msg`Active attack`,
    meaning: msg`An attack that plants fake accounts in the network before the network is published.`,
  },
  pattern: {
    word: msg`Pattern`,
    meaning: msg`The links between the planted accounts. The attacker uses this pattern to find the accounts again.`,
  },
  distance: {
    word: msg`Distance`,
    meaning: msg`The number of links on a shortest path from one person to another.`,
    paper: msg`dist<sub>u,v</sub>`,
  },
  fingerprint: {
    word: msg`Fingerprint`,
    meaning: msg`A person’s distances to the attackers are their fingerprint. It lists the fewest links to each attacker, always in the same order.`,
    paper: msg`Metric representation, d<sub>v,−S</sub>`,
  },
  mu: {
    word: msg`μ (mu)`,
    meaning: msg`The size of the smallest crowd. A crowd is all the people with the same distances to the attackers. If the attackers know only distances, they guess who somebody is with a chance of at most 1/μ. With other knowledge, their chance can be higher.`,
    paper: msg`The measure μ(S), or μ(D<sub>V∖S,−S</sub>)`,
  },
  l: { word: msg`ℓ (ell)`, meaning: msg`The largest number of attackers that we expect.` },
  guarantee: {
    word: msg`Guarantee`,
    meaning: msg`A network is (k,ℓ)-anonymous if k is the smallest μ that ℓ or fewer attackers can reach. So everybody else is in a crowd of at least k people, whoever the attackers are. The guarantee is only about attackers who know distances and nothing else.`,
    paper: msg`(k,ℓ)-anonymity`,
  },
  falseLink: {
    word: msg`False link`,
    meaning: msg`A link that the publisher adds between two people who are not really linked.`,
  },
  leaf: { word: msg`Leaf`, meaning: msg`A person who has only one link.`, paper: msg`A node of degree 1` },
  paper: {
    word: msg`The paper`,
    meaning: msg`Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero, “On the Computational Complexities of Three Privacy Measures for Large Networks Under Active Attack”, arXiv 1607.01438.`,
  },
  antiresolving: {
    word: msg`Attackers whose smallest crowd has k people`,
    meaning: msg`A set of attackers with μ = k. Every crowd has k or more people, and at least one crowd has exactly k.`,
    paper: msg`k-antiresolving set`,
  },
  basis: {
    word: msg`A smallest set of attackers with μ = k`,
    meaning: msg`No set with fewer attackers has μ = k. A network can have several such sets for the same k.`,
    paper: msg`k-antiresolving basis`,
  },
  antidimension: {
    word: msg`The fewest attackers with μ = k`,
    meaning: msg`The number of attackers in a k-antiresolving basis. If no set of attackers has μ = k, this number does not exist.`,
    paper: msg`k-metric antidimension, adim<sub>k</sub>(G)`,
  },
  kOpt: {
    word: msg`Best case, k<sub>opt</sub>`,
    meaning: msg`The largest μ that any set of attackers gives. This is the best case for privacy, so it is not a guarantee. The problem ADIM asks for this value and a set that gives it. ADIM is not the same as the number adim<sub>k</sub>(G).`,
    paper: msg`Problem 1, ADIM`,
  },
  atLeast: {
    word: msg`At least k`,
    meaning: msg`The problem of finding the fewest attackers so that every crowd has k or more people.`,
    paper: msg`L<sup>≥k</sup><sub>opt</sub>; Problem 2, ADIM<sub>≥k</sub>`,
  },
  exactly: {
    word: msg`Exactly k`,
    meaning: msg`The problem of finding the fewest attackers so that the smallest crowd has exactly k people. Their number is called the k-metric antidimension. For some k, no such attackers exist.`,
    paper: msg`L<sup>=k</sup><sub>opt</sub>; Problem 3, ADIM<sub>=k</sub>`,
  },
  resolving: {
    word: msg`Attackers who single out everybody`,
    meaning: msg`A set of attackers for which all fingerprints are different. The size of a smallest such set is the metric dimension of the network.`,
    paper: msg`Resolving set; metric dimension, dim(G)`,
  },
  algorithmOne: {
    word: msg`Algorithm I`,
    meaning: msg`It solves “at least k”. It tries each person as the first attacker. Then the people in the smallest crowds become attackers too, until μ is at least k. If that set is not the smallest so far, the paper’s version goes on, but this cannot change the answer.`,
  },
  algorithmTwo: {
    word: msg`Algorithm II`,
    meaning: msg`It finds the largest μ. It takes the same steps as Algorithm I, but continues until everybody is an attacker.`,
  },
  n: { word: msg`n`, meaning: msg`The number of people in the network.` },
  bigO: {
    word: msg`O(…)`,
    meaning: msg`A limit on how fast the work of an algorithm grows. O(n³) means that the work is at most a constant times n³.`,
  },
  polynomial: {
    word: msg`Polynomial time`,
    meaning: msg`An algorithm runs in polynomial time if its work grows no faster than a fixed power of n.`,
  },
  randomized: {
    word: msg`Algorithms III and IV`,
    meaning: msg`They work like Algorithms I and II, but try only first attackers that they choose at random. So they can miss the right answer.`,
  },
  ln: {
    word: msg`ln`,
    meaning: msg`The natural logarithm. It grows slowly: ln 100 is about 4.6, and ln 1,000,000 is about 13.8.`,
  },
  setCover: {
    word: msg`Set cover`,
    meaning: msg`The problem of choosing the fewest sets that together contain every item.`,
  },
  greedy: {
    word: msg`Greedy`,
    meaning: msg`A greedy method always makes the choice that helps most right now. It never changes an earlier choice.`,
  },
  rulesOut: {
    word: msg`Rule out`,
    meaning: msg`An attacker rules out a person if that person and the victim are at different distances from the attacker. That person then cannot be the victim.`,
  },
  algorithmFive: {
    word: msg`Algorithm V`,
    meaning: msg`It finds a small set of attackers with μ = 1. It runs the greedy method for set cover once for each victim, and returns the smallest set that it found.`,
  },
  approximation: {
    word: msg`Approximation`,
    meaning: msg`A method whose answer is at most a known factor times the best answer.`,
  },
  cycle: {
    word: msg`Cycle`,
    meaning: msg`A ring of links. It leads from a person through other people back to the first, and visits nobody twice.`,
  },
  npHard: {
    word: msg`NP-hard`,
    meaning: msg`At least as hard as thousands of well-known problems. A polynomial method for an NP-hard problem would solve all of them in polynomial time. Nobody has found such a method.`,
  },
  reduction: {
    word: msg`Reduction`,
    meaning: msg`A fast way to turn any case of one problem into a case of another problem that has the same answer.`,
  },
  hub: { word: msg`Hub`, meaning: msg`A person who is linked to everybody else.` },
  diameter: {
    word: msg`Diameter`,
    meaning: msg`The largest distance between two people in a network.`,
    paper: msg`diam(G)`,
  },
  clone: { word: msg`Clones`, meaning: msg`Copies of one person. They all have the same links to everybody else.` },
  npComplete: {
    word: msg`NP and NP-complete`,
    meaning: msg`A problem is in NP if we can check a given solution in polynomial time. It is NP-complete if it is in NP and is also NP-hard.`,
  },
  constants: {
    word: msg`δ (delta) and ε (epsilon) in Theorem 2`,
    meaning: msg`Two fixed numbers. δ is above 0, and is part of the factor ln(n)/δ. ε is below 1/2, and the theorem is about k ≤ n<sup>ε</sup>. This is not the ε that measures noise.`,
  },
  dtime: {
    word: msg`DTIME(…)`,
    meaning: msg`All problems that an algorithm without random choices can solve in about that many steps.`,
  },
  conjecture: {
    word: msg`Conjecture`,
    meaning: msg`A claim that researchers believe, but that nobody has proved to be true or false.`,
  },
  degree: { word: msg`Degree`, meaning: msg`A person’s number of friends, which is their number of links.` },
  signature: {
    word: msg`Signature`,
    meaning: msg`What a passive attacker knows about a person, such as their degree. People with the same signature form a crowd.`,
  },
  neighbourhood: {
    word: msg`Neighbourhood`,
    meaning: msg`A person’s friends, and the links between these friends.`,
    paper: msg`The subgraph induced by a node’s neighbours`,
  },
  symmetry: {
    word: msg`Symmetry`,
    meaning: msg`A way for people to change places that gives exactly the same links again.`,
    paper: msg`Automorphism`,
  },
  orbit: {
    word: msg`Orbit`,
    meaning: msg`A person, and everybody whose place they can take in a symmetry. No fact about links can tell these people apart.`,
  },
  kDegree: {
    word: msg`k-degree anonymity`,
    meaning: msg`Every degree in the network belongs to at least k people. This stops an attacker who knows only degrees.`,
  },
  tolerant: {
    word: msg`Tolerant search`,
    meaning: msg`A search for planted accounts that takes the groups with the smallest deviation. It can succeed after a defence has changed some links.`,
    paper: msg`Robust active attack`,
  },
  deviation: {
    word: msg`Deviation`,
    meaning: msg`How much a group differs from the planted accounts: the number of wrong links inside the group, plus how far each degree is wrong.`,
  },
  kSymmetry: {
    word: msg`k-symmetry`,
    meaning: msg`Every orbit has at least k people. Passive attackers and planted accounts are then right with a chance of at most 1/k. The network may still be only (1,1)-anonymous, because that measure assumes that attackers can find their own accounts.`,
  },
  noise: {
    word: msg`Noise`,
    meaning: msg`Random changes to a network. Each pair of people is flipped with the same chance: a link is removed, or a missing link is added.`,
    paper: msg`Randomised response`,
  },
  differentialPrivacy: {
    word: msg`Differential privacy for links`,
    meaning: msg`A promise about a random method: one real link changes the chance of any result by at most a fixed factor. It hides each link, but it does not promise to hide who is who.`,
    paper: msg`ε-edge differential privacy`,
  },
  epsilon: {
    word: msg`ε (epsilon)`,
    meaning: msg`The factor in differential privacy is e<sup>ε</sup>. A smaller ε means more noise and more privacy. Noise flips each pair with a chance of 1/(1 + e<sup>ε</sup>).`,
  },
  infinity: {
    word: msg`∞`,
    meaning: msg`The distance between two people when no path of links joins them. An attacker notices it like any other distance. It does not occur in the paper, whose graphs are connected.`,
  },
} as const satisfies Record<string, GlossaryEntry>;

export type TermId = keyof typeof GLOSSARY;
