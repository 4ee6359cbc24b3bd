import { listed } from '../model/words';
import type { Options } from './arguments';
import { loadInput } from './input';
import { answerCell, answerJson, clearProgress, print, printJson, printTable, sizeLine } from './output';

export async function analyze(file: string, options: Options): Promise<void> {
  const { engine, network, components, request } = await loadInput(file, options);
  const atLeast = engine.atLeast(request);
  clearProgress();
  if (options.json) {
    const spectrum = atLeast.map((answer, index) => ({ k: index + 1, atLeast: answerJson(network, answer) }));
    printJson({ nodes: network.names.length, edges: network.edges.length, components, kOpt: atLeast.length, spectrum });
    return;
  }
  print(
    sizeLine(network, components),
    `k_opt = ${atLeast.length} (the largest μ of any attacker set; no guarantee)`,
    '',
  );
  const rows = atLeast.map((answer, index) => [
    String(index + 1),
    answerCell(answer),
    listed(answerJson(network, answer).attackers),
  ]);
  printTable([['k', 'μ ≥ k', 'attackers'], ...rows]);
}
