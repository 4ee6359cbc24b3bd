import type { CountedAnalysis } from '../engine/census-types';
import { attackersOf, type PackedAnswer } from '../engine/packed-answers';
import { antidimensionLines, TABLE_FORMATS } from '../formats/write/write-antidimensions';
import type * as Api from './api';
import { startCall } from './call';
import { oneOf, trueOrFalse } from './checks';

/** An analysis with more names than this in all its answers does not hold them all at once. */
const MOST_NAMES = 1_000_000;

type Row = Api.Analysis['spectrum'][number];

/** An analysis whose attacker sets are still bits, with the names of its nodes. */
export interface CompactAnalysis extends CountedAnalysis {
  readonly names: readonly string[];
}

export async function compactAnalysis(input: Api.Network, options: Api.AnalyzeOptions): Promise<CompactAnalysis> {
  const { ask, search, network, request } = startCall(input, options, ['exact', 'to']);
  const exact = trueOrFalse('exact', options.exact ?? true);
  const components = (await ask('components', request)).length;
  const answers = await search('analyze', { ...request, exact });
  // The names are copied because they may be read later, when the caller has changed the network.
  return {
    nodes: network.names.length,
    edges: network.edges.length,
    components,
    names: [...network.names],
    ...answers,
  };
}

export function attackerNames({ names, kept }: CompactAnalysis, answer: PackedAnswer, most?: number): string[] {
  return attackersOf(answer, most).map((node) => names[kept?.[node] ?? node] ?? '');
}

function namedAnswer(analysis: CompactAnalysis, answer: PackedAnswer): Api.Answer {
  const { status, size, lowerBound } = answer;
  return { status, size, lowerBound, attackers: attackerNames(analysis, answer) };
}

/** Behaves like `namedAnswer`'s result, but makes its list of names when that is first read. */
function lazyAnswer(analysis: CompactAnalysis, answer: PackedAnswer): Api.Answer {
  const { status, size, lowerBound } = answer;
  let attackers: string[] | undefined;
  return {
    status,
    size,
    lowerBound,
    get attackers() {
      attackers ??= attackerNames(analysis, answer);
      return attackers;
    },
    set attackers(names) {
      attackers = names;
    },
  };
}

/** Makes one row at a time. */
export function* spectrumRows(analysis: CompactAnalysis, toAnswer = namedAnswer): Generator<Row> {
  for (const [index, atLeast] of analysis.atLeast.entries()) {
    const row: Row = { k: index + 1, atLeast: toAnswer(analysis, atLeast) };
    const exactly = analysis.exactly[index];
    if (exactly) row.exactly = toAnswer(analysis, exactly);
    yield row;
  }
}

export function isLarge({ atLeast, exactly }: CompactAnalysis): boolean {
  const nameCount = (answers: readonly PackedAnswer[]): number =>
    answers.reduce((sum, { size }) => sum + (size ?? 0), 0);
  return nameCount(atLeast) + nameCount(exactly) > MOST_NAMES;
}

export function publicAnalysis({ nodes, edges, components, atLeast }: CompactAnalysis, spectrum: Row[]): Api.Analysis {
  return { nodes, edges, components, kOpt: atLeast.length, spectrum };
}

export function analyze(
  input: Api.Network,
  options: Api.AnalyzeOptions & { readonly to: 'csv' | 'latex' },
): Promise<string>;
export function analyze(input: Api.Network, options?: Api.AnalyzeOptions): Promise<Api.Analysis>;
export async function analyze(
  input: Api.Network,
  options: Api.AnalyzeOptions & { readonly to?: string } = {},
): Promise<Api.Analysis | string> {
  // Options that are no object get their error from `compactAnalysis`.
  const format = options?.to === undefined ? undefined : oneOf('to', options.to, TABLE_FORMATS);
  const analysis = await compactAnalysis(input, options);
  if (format) return [...antidimensionLines(spectrumRows(analysis), format)].join('');
  return publicAnalysis(analysis, [...spectrumRows(analysis, isLarge(analysis) ? lazyAnswer : namedAnswer)]);
}
