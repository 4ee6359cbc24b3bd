import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import * as v from 'valibot';
import { usePage } from '../context';
import { Segmented } from '../controls/Choices';
import { CopyField } from '../controls/CopyField';
import { Dialog } from '../controls/Dialog';
import { Manual } from './Manual';

/** As in CITATION.cff. A reference is not translated. */
const CITATIONS = {
  software: 'The Antidim authors. Antidim, version 0.1.0 [software]. MIT licence.',
  paper:
    'T. Chatterjee, B. DasGupta, N. Mobasheri, V. Srinivasan and I. G. Yero. On the Computational Complexities of Three Privacy Measures for Large Networks Under Active Attack. arXiv:1607.01438, 2016.',
};

function KeyTable({
  caption,
  rows,
}: {
  caption: string;
  rows: readonly (readonly [keys: string, effect: string])[];
}): JSX.Element {
  return (
    <table class="key-table">
      <caption>{caption}</caption>
      <tbody>
        {rows.map(([keys, effect]) => (
          <tr key={keys}>
            <th scope="row">{keys}</th>
            <td>{effect}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Keys(): JSX.Element {
  return (
    <div class="key-tables">
      <KeyTable
        caption={t`On the page`}
        rows={[
          [t`Ctrl+V`, t`Open the network that you have copied`],
          [t`Ctrl+Z, Ctrl+Shift+Z`, t`Undo, redo`],
          ['D, S, E, P', t`Draw, select, erase, pick attackers`],
          ['H, R', t`Show or hide the names (H) or the results (R)`],
        ]}
      />
      <KeyTable
        caption={t`In the picture, which you reach with Tab`}
        rows={[
          [t`Arrows`, t`Go from person to person`],
          [t`Enter`, t`The same as a click`],
          [t`N, F2, Delete`, t`Add, rename, erase a person`],
          [t`Shift and an arrow`, t`Move a person`],
        ]}
      />
      <KeyTable
        caption={t`In Step through`}
        rows={[
          [t`Space`, t`Play or pause`],
          ['←, →', t`One step back, one step forward`],
          ['−, +', t`Slower, faster`],
        ]}
      />
      <KeyTable
        caption={t`In Present`}
        rows={[
          [t`Page Down, Page Up`, t`Next step, previous step`],
          ['Q', t`Show a QR code for this slide`],
          [t`Escape`, t`End the presentation`],
        ]}
      />
    </div>
  );
}

function Citing(): JSX.Element {
  return (
    <div class="stack tight">
      <p>{t`If you use Antidim, please cite it:`}</p>
      <CopyField label={t`Reference to Antidim`} action={t`Copy`} text={CITATIONS.software} />
      <p>{t`Please also cite the paper whose problems it solves:`}</p>
      <CopyField label={t`Reference to the paper`} action={t`Copy`} text={CITATIONS.paper} />
    </div>
  );
}

const VIEWS = { keys: Keys, manual: Manual, citing: Citing };
const ViewSchema = v.fallback(v.picklist(['keys', 'manual', 'citing']), 'keys');

export function HelpDialog(): JSX.Element {
  const { router } = usePage();
  const view = v.parse(ViewSchema, router.dialogPath.value[0]);
  const View = VIEWS[view];
  return (
    <Dialog title={t`Help`} wide>
      <Segmented
        label={t`View`}
        choices={{ keys: t`Keys`, manual: t`Manual`, citing: t`How to cite` }}
        value={view}
        onChange={(next) => next === view || router.openDialog('help', [next])}
      />
      <div class="help">
        <View />
      </div>
    </Dialog>
  );
}
