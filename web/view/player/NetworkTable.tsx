import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import * as v from 'valibot';
import { joined, listOf } from '../../i18n/lists';
import { activeLocale } from '../../i18n/locale';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { hasEdge, linkedTo } from '../../model/network';
import { ROLES, spokenNames } from '../canvas/spoken-names';
import { usePage, useWorkspace } from '../context';
import { DataTable } from '../controls/DataTable';

const ROWS_AT_A_TIME = 100;

/** The people who are picked at the moment. */
type Props = { readonly chosen?: readonly number[] };

function People({ chosen = [] }: Props): JSX.Element {
  const { graphView } = useWorkspace();
  const [rowCount, setRowCount] = useState(ROWS_AT_A_TIME);
  // The table reads only the scene, so it can give away nothing that the picture hides.
  const scene = graphView.scene.value;
  const { legend = {}, pick } = graphView.overrides.value;
  const { network, looks, marked = [], added = [] } = scene;
  const names = spokenNames(scene);
  const nameOf = (node: number): string => names[node] ?? '';
  const collator = new Intl.Collator(activeLocale().tag, { numeric: true });
  const byName = (a: number, b: number): number => collator.compare(nameOf(a), nameOf(b));
  const people = [...names.keys()].sort(byName).slice(0, rowCount);
  const colours = [...new Set(people.flatMap((node) => looks[node]?.colour ?? []))];
  const attackers = graphView.shownCrowds.value?.attackers.map(nameOf);
  const badgeMeaning = legend.badge ?? (attackers && rich(msg`distance to ${{ attacker: listOf(attackers) }}`));

  function neighbours(node: number): RichText {
    const others = linkedTo(network, node).sort(byName);
    const withKind = (other: number): RichText =>
      hasEdge({ ...network, edges: added }, [node, other])
        ? rich(msg`${{ name: nameOf(other) }} (${{ kindOfLink: legend['new-link'] ?? t`added link` }})`)
        : nameOf(other);
    return others.length === 0 ? t`nobody` : listOf(others.map(withKind), 'commas');
  }
  function marks(node: number): RichText {
    const { role = 'plain', badge, colour, alone } = looks[node] ?? {};
    const all = [
      role !== 'plain' && (legend[role] ?? rich(ROLES[role])),
      alone && rich(ROLES.exposed),
      badge && (badgeMeaning ? rich(msg`${{ meaning: badgeMeaning }}: ${{ value: badge }}`) : t`labelled ${badge}`),
      !badge && colour && t`colour ${{ number: colours.indexOf(colour) + 1 }}`,
      marked.includes(node) && (legend.marked ?? t`marked`),
    ];
    return joined(
      all.flatMap((mark) => (mark ? [mark] : [])),
      ' · ',
    );
  }
  const picked = [...chosen, ...graphView.selection.value];
  return (
    <>
      <DataTable
        label={t`People and their neighbours`}
        head={[t`Person`, t`Linked to`, t`In the picture`]}
        rows={people.map((node) => [nameOf(node), neighbours(node), marks(node)])}
        people={people}
        marked={people.flatMap((node, row) => (picked.includes(node) ? row : []))}
        onPick={typeof pick === 'function' ? pick : undefined}
      />
      {names.length > rowCount && (
        <button type="button" onClick={() => setRowCount(rowCount + ROWS_AT_A_TIME)}>
          {t`Show more people`}
        </button>
      )}
    </>
  );
}

/** The picture as a table, in which people can be picked too. Once it is opened, it stays open on later slides. */
export function NetworkTable(props: Props): JSX.Element {
  const isOpen = usePage().tabState.signal('network-table', v.boolean(), false);
  return (
    <details class="network-table" open={isOpen.value} onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>{t`The network as a table`}</summary>
      {isOpen.value && <People {...props} />}
    </details>
  );
}
