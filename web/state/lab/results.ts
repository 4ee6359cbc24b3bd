// What the release lab has found so far. Work that was cancelled, or left for another tab, goes on where it stopped.
import { signal } from '@preact/signals';
import type { EngineClient } from '../../engine/client';
import type { Cost, DefenceSettings, PlantedTrials, Release } from '../../engine/lab-types';
import { DEFAULT_TIME_LIMIT, type Graph, toGraph } from '../../engine/types';
import { type AttackerId, type AttackerRisk, riskFrom, USUAL_TRIALS } from '../../explain/lab/attackers';
import { ofRealPeople, releasedNetwork } from '../../explain/lab/released';
import type { Network } from '../../model/network';

const SECONDS_FOR_A_ROW = 10;
const TRIALS_SEED = 1;
const MOST_REMEMBERED_DEFENCES = 8;

/** One column of the lab's table. */
export class Scores {
  readonly risks = signal<Partial<Record<AttackerId, AttackerRisk>>>({});
  readonly trials = signal<PlantedTrials | undefined>(undefined);
  /** What the attackers see. */
  readonly graph: Graph;
  readonly #original: Graph;
  readonly #defence: DefenceSettings | undefined;
  #timeFactor = 1;

  constructor(graph: Graph, original = graph, defence?: DefenceSettings) {
    this.graph = graph;
    this.#original = original;
    this.#defence = defence;
  }

  /** Whether more time could settle something. A trial that is undecided has hit a limit on work, not on time. */
  get ranOutOfTime(): boolean {
    const hasUndecided = Object.values(this.risks.value).some(({ undecided }) => undecided.length > 0);
    return hasUndecided || (this.trials.value?.runs ?? Infinity) < USUAL_TRIALS.runs;
  }

  async count(ask: EngineClient, attacker: AttackerId): Promise<void> {
    if (this.risks.peek()[attacker]) return;
    const risk = await riskFrom(ask, attacker, { graph: this.graph, timeLimit: SECONDS_FOR_A_ROW * this.#timeFactor });
    this.risks.value = { ...this.risks.peek(), [attacker]: ofRealPeople(risk, this.#original.nodeCount) };
  }

  async runTrials(ask: EngineClient): Promise<void> {
    if (this.trials.peek()) return;
    this.trials.value = await ask('plantedTrials', {
      ...USUAL_TRIALS,
      graph: this.#original,
      defence: this.#defence,
      seed: TRIALS_SEED,
      timeLimit: DEFAULT_TIME_LIMIT * this.#timeFactor,
    });
  }

  /** Forgets what the time limit has cut short, and gives the next try twice as long. */
  allowMoreTime(): void {
    this.#timeFactor *= 2;
    const settled = Object.entries(this.risks.peek()).filter(([, { undecided }]) => undecided.length === 0);
    this.risks.value = Object.fromEntries(settled);
    if (this.trials.peek()?.runs !== USUAL_TRIALS.runs) this.trials.value = undefined;
  }
}

export interface Released {
  readonly release: Release;
  /** The original people, and then any false ones. */
  readonly network: Network;
  readonly scores: Scores;
}

/** One defence, applied to one network. */
export class Defended {
  readonly released = signal<Released | undefined>(undefined);
  readonly cost = signal<Cost | undefined>(undefined);
  readonly defence: DefenceSettings;
  readonly #network: Network;
  readonly #graph: Graph;

  constructor(network: Network, graph: Graph, defence: DefenceSettings) {
    this.#network = network;
    this.#graph = graph;
    this.defence = defence;
  }

  async apply(ask: EngineClient): Promise<void> {
    const [graph, defence] = [this.#graph, this.defence];
    const release = await ask('release', { graph, defence, timeLimit: DEFAULT_TIME_LIMIT });
    const network = releasedNetwork(this.#network, release);
    this.released.value = { release, network, scores: new Scores(toGraph(network, graph.knowledge), graph, defence) };
  }

  async measureCost(ask: EngineClient): Promise<void> {
    const released = this.released.peek()?.scores.graph;
    if (released && !this.cost.peek()) this.cost.value = await ask('cost', { graph: this.#graph, released });
  }
}

/** All results for one network. */
export class LabResults {
  static readonly #byGraph = new WeakMap<Graph, LabResults>();
  readonly original: Scores;
  readonly #network: Network;
  /** The most recently used comes last. */
  readonly #defended = new Map<string, Defended>();

  /** `graph` is the editor's, which is a new object whenever the results go stale. */
  static of(network: Network, graph: Graph): LabResults {
    const results = LabResults.#byGraph.get(graph) ?? new LabResults(network, graph);
    LabResults.#byGraph.set(graph, results);
    return results;
  }

  private constructor(network: Network, graph: Graph) {
    this.#network = network;
    this.original = new Scores(graph);
  }

  defendedBy(defence: DefenceSettings): Defended {
    const key = JSON.stringify(defence);
    const defended = this.#defended.get(key) ?? new Defended(this.#network, this.original.graph, defence);
    this.#defended.delete(key);
    this.#defended.set(key, defended);
    for (const old of [...this.#defended.keys()].slice(0, -MOST_REMEMBERED_DEFENCES)) this.#defended.delete(old);
    return defended;
  }
}
