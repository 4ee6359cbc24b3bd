import { addLinks, addNode, eraseNodes, moveNodes, removeLink, toggleAttacker } from '../model/edits';
import { type Edge, hasEdge, namesOf, type Point, toggled } from '../model/network';
import { listed } from '../model/words';
import type { Editor } from './editor';
import type { Notices } from './notices';
import type { Stage } from './stage';

/** What the gestures and keys in the picture do, and what a screen reader is told of it. */
export class Tools {
  readonly #editor: Editor;
  readonly #stage: Stage;
  readonly #notices: Notices;

  constructor(editor: Editor, stage: Stage, notices: Notices) {
    this.#editor = editor;
    this.#stage = stage;
    this.#notices = notices;
  }

  /** A click, a tap or Enter on a node. */
  activate(node: number): void {
    const { staging, selection, modes, mode } = this.#stage;
    const actions = {
      pick: staging.peek().pick ?? (() => this.#toggleAttacker(node)),
      draw: () => this.#drawFrom(node),
      select: () => this.select(toggled(selection.peek(), node)),
      erase: () => this.erase([node]),
    };
    if (modes.peek().length > 0) actions[mode.peek()](node);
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
    const added = this.#named([node]);
    this.#notices.announce(
      linkedFrom === undefined ? `Added ${added}.` : `Added ${added}, linked to ${this.#named([linkedFrom])}.`,
    );
    return node;
  }

  link(edge: Edge): void {
    const already = hasEdge(this.#editor.network.peek(), edge);
    if (!already) this.#editor.edit((doc) => addLinks(doc, [edge]));
    this.#notices.announce(`${this.#named(edge)} are ${already ? 'already' : 'now'} linked.`);
  }

  unlink(edge: Edge): void {
    this.#editor.edit((doc) => removeLink(doc, edge));
    this.#notices.announce(`Erased the link between ${this.#named(edge)}.`);
  }

  erase(nodes: readonly number[]): void {
    if (nodes.length === 0 || !this.#stage.modes.peek().includes('erase')) return;
    this.#notices.announce(`Erased ${this.#named(nodes)}.`);
    this.#editor.edit((doc) => eraseNodes(doc, nodes));
  }

  move(nodes: readonly number[], by: Point, run?: symbol): void {
    if (!this.#stage.showsDocument.peek()) return;
    const { positions } = this.#editor.doc.peek();
    const moves = nodes.map((node): [number, Point] => {
      const { x, y } = positions?.[node] ?? by;
      return [node, { x: x + by.x, y: y + by.y }];
    });
    this.#editor.edit((doc) => moveNodes(doc, new Map(moves)), { run });
    this.#notices.announce(`Moved ${this.#named(nodes)}.`);
  }

  startRenaming(node: number): void {
    if (this.#stage.modes.peek().includes('select')) this.#stage.renamed.value = node;
  }

  select(nodes: readonly number[]): void {
    this.#stage.select(nodes);
    this.#notices.announce(nodes.length > 0 ? `Selected: ${this.#named(nodes)}.` : 'Nobody is selected.');
  }

  #named(nodes: readonly number[]): string {
    return listed(namesOf(this.#editor.network.peek(), nodes));
  }

  #toggleAttacker(node: number): void {
    this.#editor.edit((doc) => toggleAttacker(doc, node));
    const attacks = this.#editor.attackers.peek().includes(node);
    this.#notices.announce(`${this.#named([node])} is ${attacks ? 'now' : 'no longer'} an attacker.`);
  }

  #drawFrom(node: number): void {
    const [source] = this.#stage.selection.peek();
    this.#stage.select(source === undefined ? [node] : []);
    if (source === undefined) this.#notices.announce(`Linking from ${this.#named([node])}. Choose the other person.`);
    else if (source === node) this.#notices.announce('Link cancelled.');
    else this.link([source, node]);
  }
}
