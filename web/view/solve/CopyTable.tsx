import { t } from '@lingui/core/macro';
import type { JSX } from 'preact';
import { antidimensionLines, type TableFormat, tableRows } from '../../formats/write/write-antidimensions';
import type { Spectrum } from '../../model/results';
import { download, fileStem } from '../../state/files';
import { useWorkspace } from '../context';

export function CopyTable({ solved }: { solved: Spectrum }): JSX.Element {
  const { editor, notices } = useWorkspace();
  async function copy(format: TableFormat): Promise<void> {
    const { network, title } = editor.doc.value;
    const text = [...antidimensionLines(tableRows(network, solved), format)].join('');
    try {
      await navigator.clipboard.writeText(text);
      notices.inform(t`The table is copied. You can paste it into another program.`);
    } catch {
      // A page that is served over plain HTTP has no clipboard API.
      download(`${fileStem(title)}-table.${format === 'csv' ? 'csv' : 'tex'}`, text);
      notices.inform(t`The browser did not allow copying, so the table was saved as a file.`);
    }
  }
  return (
    <p class="copy-table small">
      <button type="button" class="link" onClick={() => copy('latex')}>{t`Copy as LaTeX`}</button>
      <button type="button" class="link" onClick={() => copy('csv')}>{t`Copy as CSV`}</button>
    </p>
  );
}
