import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { type Message, translate } from '../../i18n/translate';

/** Why a reading may be wrong. */
export function Doubts({ doubts }: { doubts: readonly Message[] }): JSX.Element | null {
  if (doubts.length === 0) return null;
  return (
    <div class="callout error doubts" role="alert">
      <b>{t`Perhaps this is not what you meant. Please check it.`}</b>
      <ul>
        {doubts.map(translate).map((doubt) => (
          <li key={doubt}>{doubt}</li>
        ))}
      </ul>
    </div>
  );
}
