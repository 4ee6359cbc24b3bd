import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';

/** The line above each of two networks. */
export function NetworkLabel({ title, mu }: { title: string; mu: number | undefined }): JSX.Element {
  return (
    <p class="network-label">
      <bdi>{title}</bdi> {mu !== undefined && <b>{t`μ = ${mu}`}</b>}
    </p>
  );
}
