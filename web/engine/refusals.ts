// The message for each ErrorCode in cpp/graph/errors.h. The command prints them, so their English should not change.
import { msg, plural } from '@lingui/core/macro';
import type { Message } from '../i18n/translate';

/** Each code uses only some of these. */
interface Details {
  /** The number that was given. */
  readonly count: number;
  readonly least: number;
  readonly most: number;
  /** The name of a field of the request. */
  readonly field: string;
  readonly choices: string;
}

/** Users type sizes and seeds themselves. The other fields are named as in the request. */
function badCount({ field, least }: Details): Message {
  if (field === 'parameters') return msg`Each size must be a whole number of at least ${least}.`;
  if (field === 'seed') return msg`The seed must be a whole number of at least ${least}.`;
  return msg`${field} must be a whole number of at least ${least}.`;
}

export const REFUSALS = {
  'bad-count': badCount,
  'bad-choice': ({ field, choices }) => msg`${field} must be one of ${choices}.`,
  'too-many-nodes': ({ count, most }) => msg`Antidim takes at most ${most} nodes, and this would be ${count}.`,
  'too-many-edges': ({ count, most }) => msg`Antidim takes at most ${most} edges, and this would be ${count}.`,
  'too-many-nodes-to-draw': ({ count, most }) =>
    msg`The picture takes at most ${most} nodes, and this would be ${count}.`,
  'edge-end-missing': () => msg`An edge ends at a node that does not exist.`,
  'path-end-missing': () => msg`An end of the path is not a node of the network.`,
  'empty-network': () => msg`The network is empty. It needs at least two nodes: an attacker and somebody to identify.`,
  'one-node': () =>
    msg`The network has only one node. It needs at least two nodes: an attacker and somebody to identify.`,
  'graphs-cut-short': () => msg`The list of graphs is cut short.`,
  'progress-cut-short': () => msg`The saved search is cut short.`,
  'progress-of-other-search': () => msg`The saved search is of another network or question.`,
  'out-of-memory': () => msg`There is not enough memory for a network of this size.`,
  'unknown-family': () => msg`There is no such family of graphs.`,
  'nodes-range': ({ least, most }) => msg`The number of nodes must be from ${least} to ${most}.`,
  'rows-range': ({ least, most }) => msg`The number of rows must be from ${least} to ${most}.`,
  'columns-range': ({ least, most }) => msg`The number of columns must be from ${least} to ${most}.`,
  'side-range': ({ least, most }) => msg`The size of a side must be from ${least} to ${most}.`,
  'dimension-range': ({ least, most }) => msg`The dimension must be from ${least} to ${most}.`,
  'outer-cycle-range': ({ least, most }) => msg`The length of the outer cycle must be from ${least} to ${most}.`,
  'step-range': ({ least, most }) => msg`The step must be from ${least} to ${most}.`,
  'links-range': ({ least, most }) => msg`The number of links of a new node must be from ${least} to ${most}.`,
  'neighbours-range': ({ least, most }) => msg`The number of neighbours must be from ${least} to ${most}.`,
  'neighbours-odd': () => msg`The number of neighbours must be even: half are on each side.`,
  'probability-range': () => msg`The probability must be from 0 to 1.`,
  'no-attackers': () => msg`Choose at least one attacker.`,
  'attacker-missing': () => msg`An attacker is not a node of the network.`,
  'attacker-repeated': () => msg`An attacker is listed twice.`,
  'only-attackers': () => msg`Every node is an attacker, so nobody is left to identify. Leave one out.`,
  'class-too-small': () => msg`These attackers leave a class of fewer than k.`,
  'no-victims': () => msg`Choose at least one victim.`,
  'victim-missing': () => msg`A victim is not a node of the network.`,
  'victim-repeated': () => msg`A victim is listed twice.`,
  'too-few-accounts': ({ least }) =>
    msg`Each victim needs its own set of accounts, so this needs at least ${plural(least, { one: '# account', other: '# accounts' })}.`,
  'too-many-accounts': ({ count, most }) => msg`The attack takes at most ${most} accounts, and this would be ${count}.`,
  'too-many-nodes-with-accounts': ({ count, most }) =>
    msg`The attack takes at most ${most} nodes, accounts included, and this would be ${count}.`,
  'defence-impossible': ({ count, most }) =>
    msg`It cannot be done by adding links: there are ${count} nodes and one of them is the attacker, so no crowd can have more than ${most}.`,
  'defence-too-large': ({ most }) =>
    msg`Crowds of that size would take this network past Antidim's limit of ${most} edges. Choose a smaller k.`,
  'too-few-nodes-to-defend': ({ count, least }) =>
    msg`It cannot be done: this defence needs at least ${least} people, and the network has ${count}.`,
  'epsilon-range': () => msg`ε must be a number that is 0 or more.`,
  'too-many-nodes-for-paper': ({ count, most }) =>
    msg`Each of the paper's algorithms takes at most ${most} nodes, and this would be ${count}.`,
  'no-published-algorithm': () =>
    msg`The paper solves "exactly" only for k = 1 and for k above (n - 1)/2. Use the fast algorithm.`,
  'no-set-reaches-k': () => msg`No attacker set reaches this k, so no run can succeed.`,
  'element-missing': () => msg`A set holds an element that does not exist.`,
  'element-uncovered': () => msg`An element is in no set, so there is no cover. Put every element into a set.`,
  'set-missing': () => msg`A chosen set does not exist.`,
  'reduction-too-many-parts': ({ count, most }) =>
    msg`The reduction takes at most ${most} hubs, elements or sets, and this would be ${count}.`,
  'reduction-too-many-nodes': ({ count, most }) =>
    msg`The reduction takes at most ${most} nodes, and this would be ${count}.`,
  'reduction-too-many-edges': ({ most }) => msg`The reduction takes at most ${most} edges.`,
} satisfies Record<string, (details: Details) => Message>;

export interface EngineRefusal extends Details {
  readonly code: keyof typeof REFUSALS;
}
