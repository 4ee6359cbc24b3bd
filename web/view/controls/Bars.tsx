import type { JSX } from 'preact';
import type { Bar } from '../../explain/step';
import { percent } from '../../i18n/numbers';

export function Bars({ title, bars }: { title: string; bars: readonly Bar[] }): JSX.Element {
  return (
    <table class="bars">
      <caption>{title}</caption>
      <tbody>
        {bars.map(({ label, share }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>
              <span class="bar">
                <span style={{ width: `${100 * share}%` }} />
              </span>
            </td>
            <td class="number">{percent(share)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
