import { useSignal } from '@preact/signals';
import type { DOMAttributes, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { NodeClass } from '../../engine/types';
import { type Network, namesOf } from '../../model/network';
import { type ClassMark, classMark } from '../../model/scene';
import { counted, formatNumber, representation } from '../../model/words';
import { DISTANCES_SHOWN, type Measured } from '../../state/crowds';
import type { Pointing } from '../../state/pointing';
import { useWorkspace } from '../context';
import { Term } from '../controls/Term';

const ROWS_AT_A_TIME = 60;
const NAMES_AT_FIRST = 24;
const byName = new Intl.Collator('en', { numeric: true }).compare;

export function Chip({ mark, exposed = false }: { mark: ClassMark; exposed?: boolean }): JSX.Element {
  return (
    <span class={exposed ? 'chip exposed' : 'chip'} style={{ background: mark.colour }}>
      {mark.badge}
    </span>
  );
}

/** For an element that lights `nodes` on the canvas while it is pointed at. */
export function lighting({ lit }: Pointing, nodes: readonly number[]): DOMAttributes<HTMLElement> {
  const light = (): void => {
    lit.value = nodes;
  };
  const unlight = (): void => {
    lit.value = null;
  };
  return { onPointerEnter: light, onPointerLeave: unlight, onFocusIn: light, onFocusOut: unlight };
}

export function Members({ network, nodes }: { network: Network; nodes: readonly number[] }): JSX.Element {
  const all = useSignal(false);
  const shown = all.value ? nodes : nodes.slice(0, NAMES_AT_FIRST);
  return (
    <>
      {namesOf(network, shown).sort(byName).join(', ')}{' '}
      {shown.length < nodes.length && (
        <button type="button" class="link" onClick={() => (all.value = true)}>
          and {formatNumber(nodes.length - shown.length)} more
        </button>
      )}
    </>
  );
}

function Row(props: { measured: Measured; nodeClass: NodeClass; index: number; marked: boolean }): JSX.Element {
  const { pointing } = useWorkspace();
  const { measured, nodeClass, index, marked } = props;
  const { nodes, distances } = nodeClass;
  const alone = nodes.length === 1;
  const several = measured.attackers.length > 1;
  return (
    <tr
      class={`${nodes.includes(pointing.pointed.value ?? -1) ? 'pointed' : ''} ${marked ? 'singled' : ''}`}
      {...lighting(pointing, nodes)}
    >
      <td class="fingerprint">
        <Chip mark={classMark(nodeClass, index)} exposed={alone} />
        {several && representation(distances, measured.attackers.length)}
      </td>
      <td class="who">
        <Members network={measured.network} nodes={nodes} />
      </td>
      <td class="number">{alone ? <b class="danger">alone</b> : formatNumber(nodes.length)}</td>
    </tr>
  );
}

/** The rows of `marked` nodes stand out. */
export function ClassTable({
  measured,
  marked = [],
}: {
  measured: Measured;
  marked?: readonly number[];
}): JSX.Element | null {
  const { pointing } = useWorkspace();
  const rowCount = useSignal(ROWS_AT_A_TIME);
  useEffect(
    () => () => {
      pointing.lit.value = null;
    },
    [measured],
  );
  if (!measured.measurement) return null;
  const { classes } = measured.measurement;
  const { network, attackers } = measured;
  const heads = namesOf(network, attackers.slice(0, DISTANCES_SHOWN)).join(', ');
  return (
    <>
      <table class="classes" aria-label="Crowds">
        <thead>
          <tr>
            <th scope="col">
              <Term id="fingerprint">{attackers.length === 1 ? 'Distance' : 'Distances'}</Term> to {heads}
              {attackers.length > DISTANCES_SHOWN && ', …'}
            </th>
            <th scope="col">Who</th>
            <th scope="col" class="number">
              <Term id="crowd">Crowd</Term>
            </th>
          </tr>
        </thead>
        <tbody>
          {classes.slice(0, rowCount.value).map((nodeClass, index) => (
            <Row
              key={nodeClass.nodes[0]}
              measured={measured}
              nodeClass={nodeClass}
              index={index}
              marked={marked.includes(nodeClass.nodes[0] ?? -1)}
            />
          ))}
        </tbody>
      </table>
      {classes.length > rowCount.value && (
        <button type="button" onClick={() => (rowCount.value *= 4)}>
          Show more of the {counted(classes.length, 'crowd')}
        </button>
      )}
    </>
  );
}
