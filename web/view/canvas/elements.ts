import type { Core, ElementDefinition, SingularElementArgument } from 'cytoscape';
import type { Point } from '../../model/network';

/** Cytoscape needs about a tenth of a millisecond for each change, and the page must stay responsive. */
const CHANGES_AT_A_TIME = 500;

/** An element as it should be. Lengths are in the plane. */
export interface Wanted {
  readonly id: string;
  readonly size?: number;
  readonly position?: Point;
  readonly source?: string;
  readonly target?: string;
  readonly bend?: number;
  readonly added?: boolean;
  readonly faint?: boolean;
}

function differs(first: Wanted, second: Wanted): boolean {
  return (
    first.size !== second.size ||
    first.bend !== second.bend ||
    first.added !== second.added ||
    first.faint !== second.faint
  );
}

/** Makes Cytoscape's elements match a list. It changes only those that differ, and spreads the work over frames. */
export class Elements {
  readonly #cy: Core;
  readonly #held = new Map<string, { wanted: Wanted; element: SingularElementArgument }>();
  #frame = 0;

  constructor(cy: Core) {
    this.#cy = cy;
  }

  /** Nodes come before their edges. */
  sync(list: readonly Wanted[]): void {
    this.stop();
    const ids = new Set(list.map(({ id }) => id));
    const stale = [...this.#held].filter(([id]) => !ids.has(id));
    // Remove edges first. Removing a node also removes its edges, and `#held` would not know.
    const gone = [
      ...stale.filter(([, { wanted }]) => wanted.source),
      ...stale.filter(([, { wanted }]) => !wanted.source),
    ].map(([id]) => id);
    const moved = list.filter((wanted) => this.#moved(wanted));
    const fresh = list.filter(({ id }) => !this.#held.has(id));
    const restyled = list.filter((wanted) => differs(wanted, this.#held.get(wanted.id)?.wanted ?? wanted));
    const step = (): void => {
      let room = CHANGES_AT_A_TIME;
      const take = <Item>(items: Item[], cost = 1): Item[] => {
        const taken = items.splice(0, Math.ceil(Math.max(0, room) / cost));
        room -= cost * taken.length;
        return taken;
      };
      this.#batch(() => {
        this.#remove(take(gone, 0.5));
        for (const wanted of take(moved, 0.5)) this.#update(wanted);
        this.#add(take(fresh));
        for (const wanted of take(restyled)) this.#update(wanted);
      });
      // Hide the links while some still have to be removed or moved, because they would join the wrong people.
      this.#cy.container()?.classList.toggle('unsettled', gone.length + moved.length > 0);
      const more = gone.length + moved.length + fresh.length + restyled.length > 0;
      this.#cy.container()?.setAttribute('aria-busy', String(more));
      if (more) this.#frame = requestAnimationFrame(() => (this.#frame = requestAnimationFrame(step)));
    };
    step();
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
  }

  /**
   * Cytoscape's own `batch` stays open if a change throws, and then never draws again. This one always ends.
   * After a failure it removes all elements, so that the next list is drawn from the start.
   */
  #batch(change: () => void): void {
    this.#cy.startBatch();
    try {
      change();
    } catch (error) {
      this.#held.clear();
      this.#cy.elements().remove();
      throw error;
    } finally {
      this.#cy.endBatch();
    }
  }

  #moved({ id, position }: Wanted): boolean {
    const element = position && this.#held.get(id)?.element;
    return (
      element?.isNode() === true && (element.position('x') !== position?.x || element.position('y') !== position.y)
    );
  }

  #remove(ids: readonly string[]): void {
    if (ids.length === 0) return;
    const gone = this.#cy.collection();
    for (const id of ids) {
      gone.merge(this.#cy.getElementById(id));
      this.#held.delete(id);
    }
    gone.remove();
  }

  #add(list: readonly Wanted[]): void {
    if (list.length === 0) return;
    this.#cy.add(
      list.map(
        ({ position, ...data }): ElementDefinition => ({ data, ...(position && { position: { ...position } }) }),
      ),
    );
    for (const wanted of list) this.#held.set(wanted.id, { wanted, element: this.#cy.getElementById(wanted.id) });
  }

  #update(wanted: Wanted): void {
    const held = this.#held.get(wanted.id);
    if (!held) return;
    const { size, bend, added, faint, position } = wanted;
    if (differs(wanted, held.wanted)) held.element.data({ size, bend, added, faint });
    if (position && held.element.isNode()) held.element.position({ ...position });
    held.wanted = wanted;
  }
}
