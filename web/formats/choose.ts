// Every text is read in the same way: its likeliest reading is checked for sense, and if it fails, the others are tried.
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

/** Each rival is read in full. */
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

/** The reading to go on with. Throws UnclearTable where a guess makes no sense and nothing else does. */
export function chooseReading({ text, nodes }: Source, format: FormatName | undefined, choice: ColumnChoice) {
  const candidates = candidatesFor(text, format, choice);
  const { value: first } = candidates.next();
  if (!first) throw new InputError('The input has no nodes: it holds only comments or empty cells.');
  const likeliest = attempt(first, nodes, format);
  const { doubt, table, alternatives } = likeliest;
  // One odd name is somebody's own, unless it is a heading in the first row.
  const isSuspect = doubt?.isWidespread || likeliest.network.names.slice(0, 2).some(isHeading);
  if (!doubt || !isSuspect || choice.columns || choice.roles) return likeliest;

  for (const candidate of unlessRefused(() => take(candidates, MOST_RIVALS)) ?? []) {
    const rival = unlessRefused(() => attempt(candidate, nodes, format));
    if (!rival || rival.doubt || rival.network.edges.length === 0) continue;
    if (!OPEN_FORMATS.includes(format)) return { ...likeliest, alternatives: [rival.format, ...alternatives] };
    const notes = [...rival.notes, `a reading passed over, in which ${doubt.text}`];
    return { ...rival, notes, table: rival.table && { ...rival.table, isDoubtful: true } };
  }
  // Where the user or a header says which cells are names, odd ones are the user's own.
  const isGuess = (format === undefined || format === 'xlsx') && table && (table.isDoubtful || !table.hasHeader);
  if (!doubt.isGrave || !isGuess) return likeliest;
  const advice = 'Say which columns hold the people, or choose the format “edges” to keep such names.';
  throw new UnclearTable(`This does not read as a network: ${doubt.text}. ${advice}`, table);
}
