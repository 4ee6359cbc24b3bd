// The page that ends the lessons on the paper: the main ideas so far, and the paper's results.
import { msg } from '@lingui/core/macro';
import { tex } from '../i18n/formulas';
import type { Message } from '../i18n/translate';
import { adimOf, G, K_OPT, k, l, PROBLEM_NAMES, S } from './definitions';

const { largest, atLeast, exactly } = PROBLEM_NAMES;
const [adim, n, c] = [adimOf('k'), tex`n`, tex`c`];

export const MAIN_IDEAS: readonly Message[] = [
  msg`<b>Removing names is not enough.</b> Attackers can plant accounts, find them again in the published network, and recognise other people by their distances to these accounts.`,
  msg`<b>People with the same fingerprint hide each other.</b> If the smallest crowd has ${k} people, the attackers are a ${k}-antiresolving set. From distances alone, they guess who somebody is with a chance of at most ${{ chance: tex`1/k` }}.`,
  msg`<b>Only ${{ pair: tex`(k,\ell)` }}-anonymity is a guarantee.</b> It describes the worst attack by ${l} or fewer attackers. The number ${{ kOpt: K_OPT }} describes the best case, so it promises nothing.`,
  msg`<b>Two of the three problems are easy.</b> Algorithms I and II solve ${atLeast} and ${largest} in polynomial time. They use one fact: a small crowd never grows, so its people must become attackers.`,
  msg`<b>The third problem is hard.</b> Finding ${adim} is NP-hard. For ${{ one: tex`k = 1` }}, the greedy method for set cover gives an approximation.`,
  msg`<b>A defence has a price.</b> False links can raise the guarantee, but they make the published network less accurate.`,
];

export const NOTATION = msg`${{ graph: tex`G = (V, E)` }} is a connected graph with ${n} nodes, and ${{ distance: tex`\mathrm{dist}_{u,v}` }} is the number of edges on a shortest path between two nodes. The set ${S} of attackers is not empty, and it does not contain all nodes. The lessons call a metric representation a <i>fingerprint</i>, and an equivalence class a <i>crowd</i>.`;

export const THEOREMS: readonly Message[] = [
  msg`<b>Theorem 1(a).</b> ${largest} and ${atLeast} can be solved in ${{ time: tex`O(n^4)` }} time (Algorithms II and I).`,
  msg`<b>Theorem 1(b)</b> claims that the randomised Algorithms IV and III solve them in ${{ time: tex`O(n^4 \log n / k)` }} time with high probability. <i>This claim about the probability is wrong: on a large star, they usually miss the only good first attacker.</i>`,
  msg`<b>Theorem 2(a).</b> ${exactly} is NP-complete: it is NP-hard, and a solution is easy to check. Here ${{ range: tex`1 \le k \le n^{\varepsilon}` }}, for any constant ${{ constant: tex`0 \le \varepsilon < 1/2` }}. This is true even if ${G} has diameter 2.`,
  msg`<b>Theorem 2(b).</b> Take any polynomial algorithm for ${exactly}. On some graphs, its set is more than ${{ factor: tex`\ln(n)/\delta` }} times as large as the smallest. Here ${{ constant: tex`\delta > 0` }} is one fixed number, and ${k} is as in 2(a). The theorem assumes that some problems in NP need more than ${{ steps: tex`n^{\log \log n}` }} steps: ${{ assumption: tex`\mathrm{NP} \nsubseteq \mathrm{DTIME}(n^{\log \log n})` }}.`,
  msg`<b>Theorem 2(c).</b> Let ${{ large: tex`k = n - c` }} for a constant ${c}, and let ${{ bound: tex`n \ge 2c` }}. Then ${{ value: tex`\operatorname{adim}_k(G) = c` }} if it exists, and ${exactly} can be solved in polynomial time.`,
  msg`<b>Theorem 3(a).</b> Algorithm V approximates ${{ adim: adimOf(1) }} within a factor of ${{ factor: tex`1 + \ln(n - 1)` }} in ${{ time: tex`O(n^3)` }} time.`,
  msg`<b>Theorem 3(b).</b> If ${G} has a node of degree 1 (a leaf), then ${{ value: tex`\operatorname{adim}_1(G) = 1` }}.`,
  msg`<b>Theorem 3(c).</b> If ${G} has no cycle of 4 edges, then ${{ value: tex`\operatorname{adim}_1(G) \le 2` }}.`,
];

export const SOURCES = msg`The problems and theorems are from Chatterjee, DasGupta, Mobasheri, Srinivasan and Yero, arXiv 1607.01438. The privacy measure is from Trujillo-Rasua and Yero, arXiv 1408.2154.`;
