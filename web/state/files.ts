import { csvForSpreadsheet, type Rows } from '../formats/write/write-table';
import type { Saved } from '../model/document';
import { writeSaved } from '../model/saved';

const KEEP_ADDRESS_MS = 60_000;

export function download(name: string, content: string | Blob): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), KEEP_ADDRESS_MS);
}

/** "karate-club" for "Karate club". */
export function fileStem(title: string): string {
  const words = title
    .toLowerCase()
    .replace(/\.antidim$/, '')
    .match(/[\p{L}\p{M}\d]+/gu) ?? ['network'];
  return [...words.join('-')].slice(0, 60).join('');
}

/** Saves a table in the form that the user's spreadsheet expects. `stem` is the file's name without ".csv". */
export function saveCsv(stem: string, rows: Rows): void {
  download(`${stem}.csv`, csvForSpreadsheet(rows, navigator.language));
}

export function saveFile(saved: Saved): void {
  download(`${fileStem(saved.doc.title)}.antidim.json`, writeSaved(saved));
}
