// Reads a text in the likeliest way. If the resulting names look wrong, it tries the other ways.
import { msg } from '@lingui/core/macro';
import { InputError, unlessRefused } from '../model/errors';
import type { FormatName } from './format-names';
import { NetworkBuilder } from './network/network-builder';
import type { Candidate } from './network/reader';
import { doubtAbout } from './network/sense';
import { candidatesFor, OPEN_FORMATS } from './readers';
import { take } from './table/cells';
import { isHeading } from './table/header-words';
import { addNodeTable } from './table/node-table';
import { type ColumnChoice, UnclearTable } from './table/roles';

/** How many other readings are tried. Each one parses the whole text. */
const MOST_RIVALS = 4;

export interface Source {
  readonly text: string;
  /** The text of a table of nodes that goes with it. */
  readonly nodes?: string | undefined;
}

function attempt(read: Candidate, nodes: string | undefined, format: FormatName | undefined) {
  const builder = new NetworkBuilder(format === 'ids' ? 'ids' : 'labels');
  const { notes = [], alternatives = [], ...interpretation } = read(builder);
  const nodeNote = nodes !== undefined && addNodeTable(nodes, builder);
  const { network, notes: dropped, isRelabelled, hasRepeats } = builder.finish();
  const found = doubtAbout(network.names);
  // A file that declares its nodes may have a few with odd names.
  const doubt = interpretation.table || found?.isWidespread ? found : undefined;
  const others: FormatName[] = isRelabelled && (hasRepeats || doubt) ? [...alternatives, 'ids'] : [...alternatives];
  return { ...interpretation, network, builder, doubt, notes: [...dropped, ...notes, nodeNote], alternatives: others };
}

/** The best reading. Throws UnclearTable if a guessed reading gives nonsense names and no other reading is better. */
export function chooseReading({ text, nodes }: Source, format: FormatName | undefined, choice: ColumnChoice) {
  const candidates = candidatesFor(text, format, choice);
  const { value: first } = candidates.next();
  if (!first) throw new InputError(msg`The input has no nodes: it holds only comments or empty cells.`);
  const likeliest = attempt(first, nodes, format);
  const { doubt, table, alternatives } = likeliest;
  // A single odd name is probably a real name, unless it is a heading in the first row.
  const isSuspect = doubt?.isWidespread || likeliest.network.names.slice(0, 2).some(isHeading);
  if (!doubt || !isSuspect || choice.columns || choice.roles) return likeliest;

  for (const candidate of unlessRefused(() => take(candidates, MOST_RIVALS)) ?? []) {
    const rival = unlessRefused(() => attempt(candidate, nodes, format));
    if (!rival || rival.doubt || rival.network.edges.length === 0) continue;
    if (!OPEN_FORMATS.includes(format)) return { ...likeliest, alternatives: [rival.format, ...alternatives] };
    const notes = [...rival.notes, msg`a reading passed over, in which ${{ doubt: doubt.reason }}`];
    return { ...rival, notes, table: rival.table && { ...rival.table, isDoubtful: true } };
  }
  // Where the user or a header says which cells are names, odd names are accepted.
  const isGuess = (format === undefined || format === 'xlsx') && table && (table.isDoubtful || !table.hasHeader);
  if (!doubt.isGrave || !isGuess) return likeliest;
  throw new UnclearTable(
    msg`This does not look like a network: ${{ doubt: doubt.reason }}. Say which columns hold the people, or choose the format “edges” to accept such names.`,
    table,
  );
}
