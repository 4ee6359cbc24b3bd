import { answerCell } from '../formats/write/answer-cell';
import { counted, listed } from '../i18n/legacy';
import { formatNumber } from '../i18n/numbers';
import * as library from '../library';
import type { Options } from './arguments';
import { loadInput } from './input';
import { clearProgress, countUnproved, noteUnproved, print, printJson, printTable } from './output';

export async function analyze(file: string, options: Options): Promise<void> {
  const { network, shared } = await loadInput(file, options);
  const exact = !options['no-exact'];
  const analysis = await library.analyze(network, { ...shared, exact });
  const { nodes, edges, components, kOpt, spectrum } = analysis;
  clearProgress();
  noteUnproved(countUnproved(spectrum.flatMap(({ exactly }) => exactly ?? [])));
  if (options.json) return printJson(analysis);
  print(
    [counted(nodes, 'node'), counted(edges, 'edge'), counted(components, 'component')].join(', '),
    `k_opt = ${kOpt} (the largest μ of any attacker set; no guarantee)`,
    '',
  );
  const rows = spectrum.map(({ k, atLeast, exactly }) => [
    String(k),
    ...(exactly ? [atLeast, exactly] : [atLeast]).map((answer) => answerCell(answer, formatNumber)),
    listed((exactly ?? atLeast).attackers),
  ]);
  printTable([exact ? ['k', 'μ ≥ k', 'μ = k', 'attackers with μ = k'] : ['k', 'μ ≥ k', 'attackers'], ...rows]);
}
