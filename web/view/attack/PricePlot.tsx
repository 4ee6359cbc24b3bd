import type { JSX } from 'preact';
import { PRICE_TITLE, type Price } from '../../explain/defence';
import { counted } from '../../i18n/legacy';
import { formatNumber } from '../../i18n/numbers';

const SIGNED_PERCENT = new Intl.NumberFormat('en-US', {
  style: 'percent',
  signDisplay: 'exceptZero',
  maximumSignificantDigits: 2,
});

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
export function PricePlot(props: { price: Price; chosen: number; onChoose?: (k: number) => void }): JSX.Element {
  const { price, chosen, onChoose } = props;
  const rows = price.costs.map((cost) => ({ ...cost, change: cost.averageDistance / price.averageDistance - 1 || 0 }));
  const mostLinks = Math.max(...rows.map(({ links }) => links));
  const mostChange = Math.max(...rows.map(({ change }) => Math.abs(change)));
  return (
    <figure class="price">
      <table aria-label={PRICE_TITLE}>
        {!onChoose && <caption>{PRICE_TITLE}</caption>}
        <thead>
          <tr>
            <th scope="col">Crowds of</th>
            <th scope="col">False links</th>
            <th scope="col">Average distance</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ k, links, proved, change }) => (
            <tr key={k} aria-current={k === chosen}>
              <th scope="row">
                {onChoose ? (
                  <button type="button" aria-label={`Crowds of ${k}`} onClick={() => onChoose(k)}>
                    {k}
                  </button>
                ) : (
                  k
                )}
              </th>
              <Amount share={links / mostLinks} label={`${formatNumber(links)}${proved ? '' : '*'}`} />
              <Amount share={Math.abs(change) / mostChange} label={SIGNED_PERCENT.format(change).replace('-', '−')} />
            </tr>
          ))}
        </tbody>
      </table>
      <figcaption>
        {price.links > 0 && (
          <p>
            The network has {counted(price.links, 'link')} now, and people are {price.averageDistance.toFixed(2)} steps
            apart on average.
          </p>
        )}
        {rows.some(({ proved }) => !proved) && <p>* Enough, but not proved fewest.</p>}
      </figcaption>
    </figure>
  );
}
