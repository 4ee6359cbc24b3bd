import { t } from '@lingui/core/macro';
import { addLinks, addNode, eraseNodes, moveNodes, removeLink, toggleAttacker } from '../model/edits';
import { type Edge, hasEdge, type Point, toggled } from '../model/network';
import type { Editor } from './editor';
import type { GraphViewState } from './graph-view-state';
import type { HoverState } from './hover-state';
import type { Notices } from './notices';

/** What the gestures and keys in the picture do, and what a screen reader is told of it. */
export class Tools {
  readonly #editor: Editor;
  readonly #graphView: GraphViewState;
  readonly #hover: HoverState;
  readonly #notices: Notices;

  constructor(editor: Editor, graphView: GraphViewState, hover: HoverState, notices: Notices) {
    this.#editor = editor;
    this.#graphView = graphView;
    this.#hover = hover;
    this.#notices = notices;
  }

  /** A click, a tap or Enter on a node. */
  activate(node: number): void {
    const { overrides, selection, mode } = this.#graphView;
    const { pick } = overrides.peek();
    if (pick !== 'inspect') this.#hover.clear();
    const actions = {
      pick: pick === 'inspect' ? () => this.#hover.togglePin(node) : (pick ?? (() => this.#toggleAttacker(node))),
      draw: () => this.#drawFrom(node),
      select: () => this.select(toggled(selection.peek(), node)),
      erase: () => this.erase([node]),
    };
    actions[mode.peek()](node);
  }

  /** Returns the new node. */
  addPerson(point: Point, linkedFrom?: number): number | undefined {
    const node = this.#editor.network.peek().names.length;
    try {
      this.#editor.edit((doc) => addLinks(addNode(doc, point), linkedFrom === undefined ? [] : [[linkedFrom, node]]));
    } catch (error) {
      this.#notices.complain(error);
      return undefined;
    }
    const name = this.#graphView.spoken([node]);
    if (linkedFrom === undefined) this.#notices.announce(t`Added ${name}.`);
    else this.#notices.announce(t`Added ${name}, linked to ${{ friend: this.#graphView.spoken([linkedFrom]) }}.`);
    return node;
  }

  link(edge: Edge): void {
    const already = hasEdge(this.#editor.network.peek(), edge);
    if (!already) this.#editor.edit((doc) => addLinks(doc, [edge]));
    const pair = this.#graphView.spoken(edge);
    this.#notices.announce(already ? t`${pair} are already linked.` : t`${pair} are now linked.`);
  }

  unlink(edge: Edge): void {
    this.#editor.edit((doc) => removeLink(doc, edge));
    this.#notices.announce(t`Erased the link between ${{ pair: this.#graphView.spoken(edge) }}.`);
  }

  erase(nodes: readonly number[]): void {
    if (nodes.length === 0) return;
    this.#notices.announce(t`Erased ${{ names: this.#graphView.spoken(nodes) }}.`);
    this.#editor.edit((doc) => eraseNodes(doc, nodes));
  }

  move(nodes: readonly number[], by: Point, run?: symbol): void {
    const { positions } = this.#editor.doc.peek();
    const moves = nodes.map((node): [number, Point] => {
      const { x, y } = positions?.[node] ?? by;
      return [node, { x: x + by.x, y: y + by.y }];
    });
    this.#editor.edit((doc) => moveNodes(doc, new Map(moves)), { run });
    this.#notices.announce(t`Moved ${{ names: this.#graphView.spoken(nodes) }}.`);
  }

  select(nodes: readonly number[]): void {
    this.#graphView.select(nodes);
    const names = this.#graphView.spoken(nodes);
    this.#notices.announce(nodes.length > 0 ? t`Selected: ${names}.` : t`Nobody is selected.`);
  }

  #toggleAttacker(node: number): void {
    this.#editor.edit((doc) => toggleAttacker(doc, node));
    const attacks = this.#editor.attackers.peek().includes(node);
    const name = this.#graphView.spoken([node]);
    this.#notices.announce(attacks ? t`${name} is now an attacker.` : t`${name} is no longer an attacker.`);
  }

  #drawFrom(node: number): void {
    const [source] = this.#graphView.selection.peek();
    this.#graphView.select(source === undefined ? [node] : []);
    if (source === undefined)
      this.#notices.announce(t`Linking from ${{ name: this.#graphView.spoken([node]) }}. Choose the other person.`);
    else if (source === node) this.#notices.announce(t`Link cancelled.`);
    else this.link([source, node]);
  }
}
