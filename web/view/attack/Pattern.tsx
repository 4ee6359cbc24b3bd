import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { polygon } from '../../drawing/arrange';
import type { Story } from '../../explain/attack-plan';
import { patternLinks } from '../../explain/attack-story';

const RADIUS = 62;

/** All that the attacker knows: the links among the accounts, and how many each has in all. */
export function Pattern({ story, placing }: { story: Story; placing: number }): JSX.Element {
  const { accounts, accountNames, attack } = story;
  const [points, labels] = [polygon(accounts, RADIUS), polygon(accounts, RADIUS + 27)];
  const size = Math.min(17, 190 / accounts);
  const state = (account: number): string =>
    account < placing ? 'placed' : account === placing ? 'placing' : 'waiting';
  return (
    <figure class="pattern">
      <svg viewBox="-104 -102 208 204" role="img" aria-label={t`The planted pattern`}>
        {patternLinks(story).map(([first, second]) => (
          <path
            key={`${first} ${second}`}
            class={state(Math.max(first, second))}
            d={`M${points[first]?.x} ${points[first]?.y}L${points[second]?.x} ${points[second]?.y}`}
          />
        ))}
        {points.map(({ x, y }, account) => (
          <g key={account} class={state(account)} font-size={0.95 * size}>
            <path d={`M${x} ${y - size}l${size} ${size} ${-size} ${size} ${-size} ${-size}Z`} />
            <text x={x} y={y} class="degree">
              {attack.degrees[account]}
            </text>
            <text x={labels[account]?.x} y={labels[account]?.y}>
              {accountNames[account]}
            </text>
          </g>
        ))}
      </svg>
      <figcaption>{t`The pattern. Each number is how many links the account has, including its links to victims.`}</figcaption>
    </figure>
  );
}
