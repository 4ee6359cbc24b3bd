import type { PackedAnswer } from '../engine/packed-answers';
import { antidimensionLines, TABLE_FORMATS } from '../formats/write/write-antidimensions';
import { answerCell } from '../formats/write/write-results';
import { listOf } from '../i18n/lists';
import { formatNumber } from '../i18n/numbers';
import { plain } from '../i18n/translate';
import { attackerNames, type CompactAnalysis, compactAnalysis, spectrumRows } from '../library/analyze';
import { analysisJson } from './analyze-json';
import { type Options, oneOf, UsageError } from './arguments';
import { counted } from './english';
import { loadInput } from './input';
import { clearProgress, countUnproved, noteUnproved, print, printPieces, printTable } from './output';

const MOST_NAMES_SHOWN = 6;

/** "Ines, Omar and Yuki", or five names and "12 more". It unpacks only the names that it shows. */
function attackersCell(analysis: CompactAnalysis, answer: PackedAnswer): string {
  const size = answer.size ?? 0;
  const shown = attackerNames(analysis, answer, size > MOST_NAMES_SHOWN ? MOST_NAMES_SHOWN - 1 : size);
  return plain(listOf(size > shown.length ? [...shown, `${formatNumber(size - shown.length)} more`] : shown));
}

export async function analyze(file: string, options: Options): Promise<void> {
  const format = options.to === undefined ? undefined : oneOf('to', options.to, TABLE_FORMATS);
  if (format && options.json) throw new UsageError('Choose --to or --json, not both.');
  const { network, shared } = await loadInput(file, options);
  const exact = !options['no-exact'];
  const analysis = await compactAnalysis(network, { ...shared, exact });
  const { nodes, edges, components } = analysis;
  clearProgress();
  noteUnproved(countUnproved(analysis.exactly));
  if (format) return printPieces(antidimensionLines(spectrumRows(analysis), format));
  if (options.json) return printPieces(analysisJson(analysis));
  print(
    [counted(nodes, 'node'), counted(edges, 'edge'), counted(components, 'component')].join(', '),
    `k_opt = ${analysis.atLeast.length} (the largest μ of any attacker set; no guarantee)`,
    '',
  );
  const rows = analysis.atLeast.map((atLeast, index) => {
    const exactly = analysis.exactly[index];
    return [
      String(index + 1),
      ...(exactly ? [atLeast, exactly] : [atLeast]).map((answer) => answerCell(answer, formatNumber)),
      attackersCell(analysis, exactly ?? atLeast),
    ];
  });
  printTable([exact ? ['k', 'μ ≥ k', 'μ = k', 'attackers with μ = k'] : ['k', 'μ ≥ k', 'attackers'], ...rows]);
}
