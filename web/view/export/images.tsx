import { t } from '@lingui/core/macro';
import { type JSX, render } from 'preact';
import { buildChart } from '../../drawing/chart';
import { FONT, type Palette } from '../../drawing/palette';
import type { Spectrum } from '../../model/results';
import { ChartDrawing, StatusMark } from '../solve/ChartDrawing';

const PNG_SCALE = 2;

export function svgText(svg: JSX.Element): string {
  const holder = document.createElement('div');
  render(svg, holder);
  const text = new XMLSerializer().serializeToString(holder.firstChild ?? holder);
  render(null, holder);
  // XML has no way to write these, and a name may hold them.
  return text.replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]|\p{Cs}/gu, '\uFFFD');
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PNG_SCALE * image.width,
    height: PNG_SCALE * image.height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(t`The browser could not make the PNG. Try SVG.`);
  return blob;
}

export function chartSvg(spectrum: Spectrum, palette: Palette): string {
  const marks = [
    ['optimal', t`exactly k`],
    ['none', t`impossible`],
    ['feasible', t`not proved`],
  ] as const;
  return svgText(
    <svg role="img" aria-label={t`Attackers needed for each k`} viewBox="-12 -12 584 374" width="584" height="374">
      <rect x="-12" y="-12" width="584" height="374" fill={palette.background} />
      <ChartDrawing chart={buildChart(spectrum, 560, 320)} palette={palette} />
      <g font-family={FONT} font-size="12" fill={palette.ink} transform="translate(80 342)">
        <path d="M-8 3h8v-6h8" fill="none" stroke={palette.accent} stroke-width="3" />
        <text x="14" y="4">
          {t`at least k`}
        </text>
        {marks.map(([status, label], index) => (
          <g key={status} transform={`translate(${110 * (index + 1)})`}>
            <StatusMark x={0} y={0} radius={5} status={status} palette={palette} />
            <text x="12" y="4">
              {label}
            </text>
          </g>
        ))}
      </g>
    </svg>,
  );
}
