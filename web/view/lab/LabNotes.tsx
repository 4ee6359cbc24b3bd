import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { USUAL_TRIALS } from '../../explain/lab/attackers';

export function LabNotes(): JSX.Element {
  const { runs, accounts, victims } = USUAL_TRIALS;
  return (
    <details>
      <summary>{t`How to read the table`}</summary>
      <div class="stack tight small">
        <p>
          {t`You publish the network without names. Each row is one kind of attacker, who singles you out if nobody else matches what they know about you. Choose a number to see it in the picture.`}
        </p>
        <p>
          {t`The first four attackers only study the published network. People whom they cannot tell apart share a colour. The next three are people in the network, who know their own nodes and their distances to you.`}
        </p>
        <p>
          {t`The last two rows are chances, from ${runs} trials. In each trial, an attacker plants ${accounts} accounts and links them to ${victims} random victims. Then the defence is applied, and the attacker must find both victims again. One search needs the exact pattern of the accounts. The other accepts a few changed links.`}
        </p>
        <p>
          {t`The release is the network that you publish. Its counts show the worst case: we assume that the attacker also knows your false links. That is why noise does not usually lower them, and why a defence can raise some.`}
        </p>
      </div>
    </details>
  );
}
