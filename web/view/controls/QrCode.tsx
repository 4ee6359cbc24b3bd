import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { encode } from 'uqr';

/** In characters. A denser code cannot be scanned from a seat, even when it fills the screen. */
export const LONGEST_IN_QR = 1000;

export function QrCode({ text }: { text: string }): JSX.Element {
  if (text.length > LONGEST_IN_QR)
    return <p class="muted">{t`This link is too long for a QR code. Send it as text.`}</p>;
  const { size, data } = encode(text, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr"
      role="img"
      aria-label={t`QR code of the link`}
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} />
    </svg>
  );
}
