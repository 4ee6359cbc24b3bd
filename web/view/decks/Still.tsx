import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { typicalGap } from '../../drawing/arrange';
import type { Palette } from '../../drawing/palette';
import type { Scene } from '../../drawing/scene';
import { drawScene, fitted } from '../../drawing/shapes';
import type { Step } from '../../explain/step';
import type { Doc } from '../../model/document';
import { stillOf } from '../../slides/still';
import { nameLabels } from '../canvas/name-labels';
import { useJob } from '../controls/hooks';
import { DrawingSvg } from '../export/DrawingSvg';
import { palette } from '../theme';

const LARGEST_DIAMETER = 26;
const MARGIN = 32;

interface Size {
  readonly width: number;
  readonly height: number;
}

export function StillScene({ scene, width, height, colours }: Size & { scene: Scene; colours: Palette }): JSX.Element {
  const gap = typicalGap(
    fitted({ ...scene, network: { names: [], edges: [] }, added: [] }, width, height, 1, MARGIN).points,
  );
  const frame = fitted(scene, width, height, Math.max(7, Math.min(LARGEST_DIAMETER, 0.55 * gap)), MARGIN);
  return (
    <div class="still">
      <DrawingSvg label={t`The network`} drawing={drawScene(scene, frame, nameLabels(scene, frame, []), colours)} />
    </div>
  );
}

/** A step as a static picture. */
export function Still({ doc, step, ...size }: Size & { doc: Doc; step: Step }): JSX.Element | null {
  const scene = useJob((ask) => stillOf(ask, doc, step), [doc, step], 'quick').latest;
  return scene ? <StillScene scene={scene} colours={palette.value} {...size} /> : null;
}
