import { namesOf } from '../model/network';
import { listed } from '../model/words';
import type { Options } from './arguments';
import { loadInput } from './input';
import { answerCell, answerJson, clearProgress, noteUnproved, print, printJson, printTable, sizeLine } from './output';

export async function analyze(file: string, options: Options): Promise<void> {
  const { engine, network, components, request } = await loadInput(file, options);
  const { atLeast, exactly } = options['no-exact']
    ? { atLeast: engine.atLeast(request), exactly: undefined }
    : engine.analyze(request);
  clearProgress();
  noteUnproved(exactly ?? []);
  if (options.json) {
    const spectrum = atLeast.map((answer, index) => ({
      k: index + 1,
      atLeast: answerJson(network, answer),
      exactly: exactly?.[index] && answerJson(network, exactly[index]),
    }));
    printJson({ nodes: network.names.length, edges: network.edges.length, components, kOpt: atLeast.length, spectrum });
    return;
  }
  print(
    sizeLine(network, components),
    `k_opt = ${atLeast.length} (the largest μ of any attacker set; no guarantee)`,
    '',
  );
  const columns = exactly ? [atLeast, exactly] : [atLeast];
  const rows = atLeast.map((_, index) => {
    const answers = columns.flatMap((column) => column[index] ?? []);
    return [String(index + 1), ...answers.map(answerCell), listed(namesOf(network, answers.at(-1)?.attackers ?? []))];
  });
  printTable([exactly ? ['k', 'μ ≥ k', 'μ = k', 'attackers with μ = k'] : ['k', 'μ ≥ k', 'attackers'], ...rows]);
}
