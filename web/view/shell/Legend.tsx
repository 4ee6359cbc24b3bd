import { msg, t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { KeyLook, Scene } from '../../drawing/scene';
import { badgeSize } from '../../drawing/shapes';
import type { Measured } from '../../explain/measured';
import { listOf, who } from '../../i18n/lists';
import type { RichText } from '../../i18n/rich-text';
import { rich } from '../../i18n/translate';
import { useWorkspace } from '../context';
import { Sentence } from '../controls/Sentence';

/** Longer than the wave itself, so that there is time to read the entry. */
const WAVE_KEY_MS = 5000;

function fingerprintKey({ network, attackers }: Measured): RichText {
  const names = listOf(
    attackers.map((node) => who(network, node)),
    'commas',
  );
  return rich(
    attackers.length === 1 ? msg`distance to ${{ attacker: names }}` : msg`distances to ${{ attackers: names }}`,
  );
}

function looksIn({ looks, marked, added }: Scene, badge: string | undefined): Record<KeyLook, unknown> {
  const has = (role: string): boolean => looks.some((look) => look.role === role);
  return {
    attacker: has('attacker'),
    badge,
    victim: has('victim'),
    exposed: has('exposed') || looks.some(({ alone }) => alone),
    quiet: looks.some(({ quiet }) => quiet),
    marked: marked?.length,
    'new-link': added?.length,
  };
}

/** Explains the dark links that spread from a new attacker. */
function WaveKey({ measured: { wave, network } }: { measured: Measured }): JSX.Element | null {
  const [ended, setEnded] = useState<Measured['wave']>();
  useEffect(() => {
    const timer = setTimeout(() => setEnded(wave), WAVE_KEY_MS);
    return () => clearTimeout(timer);
  }, [wave]);
  if (!wave || wave === ended) return null;
  return (
    <li class="wave-key">
      <span class="key path" />
      <span>
        <Sentence words={msg`shortest paths from ${{ attacker: who(network, wave.distances.indexOf(0)) }}`} />
      </span>
    </li>
  );
}

/** Explains the marks that are in the picture, and no others. */
export function Legend(): JSX.Element {
  const { graphView, hover } = useWorkspace();
  const [scene, measured] = [graphView.scene.value, graphView.shownCrowds.value];
  const meanings: Partial<Record<KeyLook, RichText>> = {
    attacker: t`attacker`,
    ...(measured && { badge: fingerprintKey(measured) }),
    victim: t`victim`,
    exposed: t`singled out`,
    quiet: t`in other crowds`,
    'new-link': t`added link`,
    ...graphView.overrides.value.legend,
  };
  const diameter = graphView.frame.value?.diameter ?? 0;
  const sample = scene.looks.find(({ badge, quiet }) => badge && !quiet && badgeSize(badge, diameter) > 0);
  const present = scene.positions ? Object.entries(looksIn(scene, sample?.badge)).filter(([, is]) => is) : [];
  return (
    <ul class="legend" aria-label={t`Key`}>
      {present.map(([look]) => {
        const meaning = meanings[look as KeyLook];
        return (
          meaning && (
            <li key={look}>
              <span class={`key ${look}`}>{look === 'badge' && sample?.badge}</span>
              <span>
                <Sentence words={meaning} />
              </span>
            </li>
          )
        );
      })}
      {hover.spotlight.value?.paths.some((path) => path.length > 1) && (
        <li class="path-key">
          <span class="key path" />
          {t`a shortest path`}
        </li>
      )}
      {measured && <WaveKey measured={measured} />}
    </ul>
  );
}
