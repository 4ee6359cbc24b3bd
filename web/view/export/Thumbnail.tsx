import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { plainLooks } from '../../drawing/scene';
import { drawScene, fitted } from '../../drawing/shapes';
import type { Doc } from '../../model/document';
import { palette } from '../theme';
import { DrawingSvg } from './DrawingSvg';

/** More links would be unreadable at this size, and slow to draw. */
const MOST_LINKS = 400;

export function Thumbnail({ doc }: { doc: Doc | undefined }): JSX.Element {
  const drawing = useMemo(() => {
    if (!doc?.positions?.length) return undefined;
    const { network, positions, attackers } = doc;
    const scene = {
      network: { ...network, edges: network.edges.slice(0, MOST_LINKS) },
      positions,
      looks: plainLooks(positions.length, attackers),
    };
    const colours = {
      ...palette.value,
      node: palette.value.accent,
      outline: palette.value.background,
      edge: palette.value.outline,
      background: 'none',
    };
    return drawScene(scene, fitted(scene, 132, 76, positions.length > 25 ? 4.5 : 7, 8), [], colours);
  }, [doc, palette.value]);
  return (
    <span class="thumbnail" aria-hidden="true">
      {drawing && <DrawingSvg label={t`Thumbnail`} drawing={drawing} />}
    </span>
  );
}
