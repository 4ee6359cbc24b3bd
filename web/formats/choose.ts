// Parses a text with the likeliest settings. If the resulting names look wrong, it tries the next ones.
import { msg } from '@lingui/core/macro';
import { InputError, unlessRefused } from '../model/errors';
import { detect, OPEN_FORMATS } from './detect';
import { findOddNames } from './doubts/odd-names';
import type { FormatName } from './format-names';
import { NetworkBuilder } from './network/network-builder';
import { parse } from './parse';
import { type Prepared, prepare } from './prepare';
import type { Detected } from './settings';
import { take } from './table/cells';
import { isHeading } from './table/header-words';
import { addNodeTable } from './table/node-table';
import { type ColumnChoice, UnclearTable } from './table/roles';
import { excerpt } from './text/phrases';

/** How many other readings are tried. Each one parses the whole text. */
const MOST_RIVALS = 4;

export interface Source {
  readonly text: string;
  /** The text of a table of nodes that goes with it. */
  readonly nodes?: string | undefined;
}

function attempt(input: Prepared, { settings, ...guess }: Detected, nodes?: string, asked?: FormatName) {
  const builder = new NetworkBuilder(asked === 'ids' ? 'ids' : 'labels');
  const parsed = parse(input, settings, builder);
  const { format = 'edges', alternatives = [], ...interpretation } = { ...guess, ...parsed };
  const nodeNote = nodes !== undefined && addNodeTable(nodes, builder);
  const { network, notes: dropped, isRelabelled, hasRepeats } = builder.finish();
  const odd = findOddNames(network.names, parsed.table !== undefined);
  const others: FormatName[] = [...alternatives];
  if (isRelabelled && (hasRepeats || odd)) others.push('ids');
  if (input.cleaned?.notes.length) others.push('verbatim');
  const parts = [input.cleaned, guess, parsed];
  const notes = [...dropped, ...parts.flatMap((part) => part?.notes ?? []), nodeNote];
  const doubts = parts.flatMap((part) => part?.doubts?.filter(Boolean) ?? []);
  return { ...interpretation, format, network, builder, odd, notes, doubts, alternatives: others };
}

/** The best reading. Throws UnclearTable if a guessed reading gives nonsense names and no other reading is better. */
export function chooseReading({ text, nodes }: Source, format: FormatName | undefined, choice: ColumnChoice) {
  const input = prepare(text, format === 'verbatim');
  const ranked = detect(input, format, choice);
  const first = ranked.next();
  if (first.done) throw new InputError(msg`The input has no nodes: it holds only comments or empty cells.`);
  const likeliest = attempt(input, first.value, nodes, format);
  const { odd, table, alternatives, doubts } = likeliest;
  // A single odd name is probably a real name, unless it is a heading in the first row.
  const isSuspect = odd?.isWidespread || likeliest.network.names.slice(0, 2).some(isHeading);
  if (!odd || !isSuspect || choice.columns || choice.roles) return likeliest;

  for (const detected of unlessRefused(() => take(ranked, MOST_RIVALS)) ?? []) {
    const rival = unlessRefused(() => attempt(input, detected, nodes, format));
    if (!rival || rival.odd || rival.network.edges.length === 0) continue;
    if (!OPEN_FORMATS.includes(format)) return { ...likeliest, alternatives: [rival.format, ...alternatives] };
    const doubt = msg`The most likely reading made ${{ name: excerpt(odd.name) }} a person, so another one was used.`;
    return { ...rival, doubts: rival.firstRow === 'header' ? rival.doubts : [doubt, ...rival.doubts] };
  }
  // Where the user or a header says which cells are names, odd names are accepted.
  const isGuess = (format === undefined || format === 'xlsx') && table;
  if (!odd.isGrave || !isGuess || (table.hasHeader && !table.isSurvey && doubts.length === 0)) return likeliest;
  throw new UnclearTable(
    msg`This does not look like a network. ${{ doubt: odd.reason }} Say which columns hold the people, or choose the format “edges” to accept such names.`,
    table,
  );
}
