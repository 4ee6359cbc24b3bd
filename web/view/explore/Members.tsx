import { plural, t } from '@lingui/core/macro';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { type Network, nameOf } from '../../model/network';
import { useWorkspace } from '../context';
import { Person } from '../controls/Sentence';

const NAMES_AT_FIRST = 12;
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A crowd's colour, with what it stands for. Without a colour it is grey, like that crowd in the picture. */
export function Swatch(props: { colour: string | undefined; exposed: boolean; children: string }): JSX.Element {
  return (
    <span class={props.exposed ? 'swatch exposed' : 'swatch'} style={{ background: props.colour }}>
      {props.children}
    </span>
  );
}

/** A table's row about some people. Pointing at the row highlights them in the picture, and the other way round. */
export function PeopleRow(props: {
  nodes: readonly number[];
  marked?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const { lit, person } = useWorkspace().hover;
  const unlight = (): void => {
    lit.value = null;
  };
  useEffect(() => unlight, []);
  const looks = [props.nodes.includes(person.value ?? -1) ? 'pointed' : '', props.marked ? 'singled' : ''];
  return (
    <tr class={looks.join(' ')} onPointerEnter={() => (lit.value = props.nodes)} onPointerLeave={unlight}>
      {props.children}
    </tr>
  );
}

export function Members({ network, nodes }: { network: Network; nodes: readonly number[] }): JSX.Element {
  const all = useSignal(false);
  if (useWorkspace().graphView.namesHidden.value)
    return <span class="muted">{t`${plural({ count: nodes.length }, { one: '# person', other: '# people' })}`}</span>;
  const whole = all.value || nodes.length <= NAMES_AT_FIRST + 4;
  const shown = nodes
    .slice(0, whole ? undefined : NAMES_AT_FIRST)
    .sort((a, b) => byName(nameOf(network, a), nameOf(network, b)));
  return (
    <>
      {shown.flatMap((node) => [<Person key={node} node={node} name={nameOf(network, node)} />, ' '])}
      {!whole && (
        <button type="button" class="link" onClick={() => (all.value = true)}>
          {t`and ${plural({ count: nodes.length - shown.length }, { one: '# more', other: '# more' })}`}
        </button>
      )}
    </>
  );
}
