import { type CompactAnalysis, isLarge, publicAnalysis, spectrumRows } from '../library/analyze';

/** One line of JSON, in pieces: the library's result, followed by the `extra` fields. */
export function* analysisJson(analysis: CompactAnalysis, extra: object = {}): Generator<string> {
  const isSplit = isLarge(analysis);
  const spectrum = isSplit ? [] : [...spectrumRows(analysis)];
  const line = `${JSON.stringify(Object.assign(publicAnalysis(analysis, spectrum), extra))}\n`;
  // Only numbers come before the spectrum, so the first bracket opens it.
  const rowsAt = line.indexOf('[') + 1;
  if (isSplit) {
    yield line.slice(0, rowsAt);
    for (const row of spectrumRows(analysis)) yield (row.k > 1 ? ',' : '') + JSON.stringify(row);
  }
  yield isSplit ? line.slice(rowsAt) : line;
}
