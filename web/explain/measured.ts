import type { Graph, Spread } from '../engine/types';
import type { Network } from '../model/network';
import type { Measurement, NodeClass } from '../model/results';

/** The attackers whose crowds are wanted. */
export interface Subject {
  readonly network: Network;
  readonly graph: Graph;
  readonly attackers: readonly number[];
  /** Whether they are a preview, and not the document's own attackers. */
  readonly previewed: boolean;
}

/** An answer with the question that it belongs to. */
export interface Measured extends Subject {
  /** null when the attackers are nobody or everybody. */
  readonly measurement: Measurement | null;
  /** By crowd. A crowd that is drawn grey has none. */
  readonly colours: readonly (string | undefined)[];
  /** The distances from the attacker who has just joined. */
  readonly wave?: Spread | undefined;
}

/** Where one person's fingerprint comes from, and who shares it. */
export interface Spotlight {
  readonly person: number;
  readonly measured: Measured;
  readonly crowd: NodeClass;
  /** From each attacker. */
  readonly paths: readonly (readonly number[])[];
}
