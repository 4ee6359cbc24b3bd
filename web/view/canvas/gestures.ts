import type { EventObjectNode } from 'cytoscape';
import { moveNodes, toggleAttacker } from '../../model/edits';
import { pointedNode } from '../../state/pointing';
import { edit } from '../../state/workspace';
import type { Picture } from './picture';

const nodeOf = (event: EventObjectNode): number => Number(event.target.id());

export function attachGestures({ cy }: Picture): void {
  cy.on('tap', 'node', (event) => edit((doc) => toggleAttacker(doc, nodeOf(event))));
  cy.on('dragfree', 'node', (event) => {
    const { x, y } = event.target.position();
    edit((doc) => moveNodes(doc, new Map([[nodeOf(event), { x: Math.round(x), y: Math.round(y) }]])));
  });
  cy.on('mouseover mouseout', 'node', (event) => {
    pointedNode.value = event.type === 'mouseover' ? nodeOf(event) : null;
  });
}
