// The formal definitions, in the paper's notation. The lesson and the printed summary show the same ones.
import { msg } from '@lingui/core/macro';
import { displayed, tex } from '../i18n/formulas';
import type { RichText } from '../i18n/rich-text';
import { type Message, rich } from '../i18n/translate';

/** Letters that many messages use. */
export const [G, S, k, l, v] = [tex`G`, tex`S`, tex`k`, tex`\ell`, tex`v`];

/** `subject` is a number or a letter. */
export const adimOf = (subject: number | 'k') => tex`\operatorname{adim}_{${subject}}(G)`;

export const MU = tex`\mu(S)`;
export const K_OPT = tex`k_{\mathrm{opt}}`;
export const PROBLEM_NAMES = {
  largest: tex`\mathrm{ADIM}`,
  atLeast: tex`\mathrm{ADIM}_{\ge k}`,
  exactly: tex`\mathrm{ADIM}_{=k}`,
};

const outside = tex`V \setminus S`;

/** A definition or a theorem, which the page sets apart from other text. */
export const statement = (message: Message): RichText => [{ kind: 'tag', tag: 'statement', content: rich(message) }];

export const DEFINITIONS = {
  representation: msg`<b>Definition.</b> Let ${{ set: tex`S = \{u_1, \dots, u_t\}` }} be a set of nodes in a fixed order. The <dfn>metric representation</dfn> of a node ${v} with respect to ${S} is the vector ${{ vector: displayed(tex`\mathbf{d}_{v,-S} = (\mathrm{dist}_{v,u_1}, \dots, \mathrm{dist}_{v,u_t}).`) }}`,
  classes: msg`<b>Definition.</b> Two nodes of ${outside} are in the same <dfn>equivalence class</dfn> if they have the same metric representation with respect to ${S}. These classes form a <dfn>partition</dfn> of ${outside}, written ${{ partition: tex`\Pi^{=}_{V \setminus S,-S}` }}.`,
  measure: msg`<b>Definition.</b> The <dfn>measure</dfn> ${{ mu: MU }} is the number of nodes in a smallest equivalence class. The paper writes it as ${{ longForm: tex`\mu(\mathcal{D}_{V \setminus S,-S})` }}.`,
  antiresolving: msg`<b>Definition.</b> A set ${S} is a <dfn>${k}-antiresolving set</dfn> if ${{ equation: tex`\mu(S) = k` }}. So a smallest equivalence class has ${k} nodes, and every other class has ${k} or more.`,
  antidimension: msg`<b>Definition.</b> A <dfn>${k}-antiresolving basis</dfn> is a ${k}-antiresolving set with as few nodes as possible. Its size is the <dfn>${k}-metric antidimension</dfn> of ${G}: ${{ formula: displayed(tex`\operatorname{adim}_k(G) = \min \{\, |S|: \mu(S) = k \,\}.`) }}`,
  anonymity: msg`<b>Definition.</b> A graph ${G} has <dfn>${{ pair: tex`(k,\ell)` }}-anonymity</dfn> if ${k} is the smallest positive integer such that ${{ condition: tex`\operatorname{adim}_k(G) \le \ell` }}.`,
  largest: msg`<b>Problem 1 (${{ name: PROBLEM_NAMES.largest }}).</b> Given ${G}, find the largest possible value of ${{ mu: MU }}, and a set ${S} that has this value. The value is called ${{ kOpt: K_OPT }}.`,
  atLeast: msg`<b>Problem 2 (${{ name: PROBLEM_NAMES.atLeast }}).</b> Given ${G} and ${k}, find a smallest set ${S} with ${{ condition: tex`\mu(S) \ge k` }}, if there is such a set.`,
  exactly: msg`<b>Problem 3 (${{ name: PROBLEM_NAMES.exactly }}).</b> Given ${G} and ${k}, find a smallest set ${S} with ${{ condition: tex`\mu(S) = k` }}, if there is such a set.`,
  resolving: msg`<b>Definition.</b> A set ${S} is a <dfn>resolving set</dfn> if no two nodes have the same metric representation with respect to ${S}. The <dfn>metric dimension</dfn> ${{ dimension: tex`\dim(G)` }} is the size of a smallest resolving set.`,
} as const satisfies Record<string, Message>;
