import { readCanvas } from './canvas';
import { readingsOf } from './csv-file';
import { readMoodle } from './moodle';
import type { Roster } from './roster';

/** Undefined if the file is neither Moodle's nor Canvas's. Throws InputError if it is, but cannot be used. */
export function readRoster(bytes: Uint8Array): Roster | undefined {
  for (const file of readingsOf(bytes)) {
    const roster = readCanvas(file) ?? readMoodle(file);
    if (roster) return roster;
  }
  return undefined;
}
