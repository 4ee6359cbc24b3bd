import { plural, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { PRICE_TITLE, type Price } from '../../explain/defence';
import { activeLocale } from '../../i18n/locale';
import { formatDecimal, formatNumber } from '../../i18n/numbers';
import { translate } from '../../i18n/translate';

function signedPercent(share: number): string {
  const options = { style: 'percent', signDisplay: 'exceptZero', maximumSignificantDigits: 2 } as const;
  return share.toLocaleString(activeLocale().tag, options).replace('-', '−');
}

function Amount({ share, label }: { share: number; label: string }): JSX.Element {
  return (
    <td>
      <span class="amount">
        <span style={{ '--share': share || 0 }} />
        {label}
      </span>
    </td>
  );
}

/** Links and distortion against k, as two columns of bars. */
export function PricePlot({ price, chosen }: { price: Price; chosen: number }): JSX.Element {
  const rows = price.costs.map((cost) => ({ ...cost, change: cost.averageDistance / price.averageDistance - 1 || 0 }));
  const mostLinks = Math.max(...rows.map(({ links }) => links));
  const mostChange = Math.max(...rows.map(({ change }) => Math.abs(change)));
  return (
    <figure class="price">
      <table aria-label={translate(PRICE_TITLE)}>
        <caption>{translate(PRICE_TITLE)}</caption>
        <thead>
          <tr>
            <th scope="col">{t`Crowds of`}</th>
            <th scope="col">{t`False links`}</th>
            <th scope="col">{t`Average distance`}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ k, links, proved, change }) => (
            <tr key={k} aria-current={k === chosen}>
              <th scope="row">{k}</th>
              <Amount share={links / mostLinks} label={`${formatNumber(links)}${proved ? '' : '*'}`} />
              <Amount share={Math.abs(change) / mostChange} label={signedPercent(change)} />
            </tr>
          ))}
        </tbody>
      </table>
      <figcaption>
        {price.links > 0 && (
          <p>
            {t`The network has ${plural({ count: price.links }, { one: '# link', other: '# links' })} now, and people are ${{ distance: formatDecimal(price.averageDistance, 2) }} steps apart on average.`}
          </p>
        )}
        {rows.some(({ proved }) => !proved) && (
          <p>{t`* These links are enough, but they are not proved to be the fewest.`}</p>
        )}
      </figcaption>
    </figure>
  );
}
