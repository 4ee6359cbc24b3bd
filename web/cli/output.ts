import type { Answer } from '../library/api';
import { isProved } from '../model/results';
import { counted } from './english';

/** Short pieces are joined until they have this many characters. */
const WRITE_LENGTH = 65_536;

/** A name must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** Resolves once the reader has taken the text. A failed write ends the command, in antidim.ts. */
function printAndWait(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

/** Takes the next pieces only when the earlier ones are written, so a slow reader does not fill the memory. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  let waiting = '';
  for (const piece of pieces) {
    waiting += piece;
    if (waiting.length < WRITE_LENGTH) continue;
    await printAndWait(waiting);
    waiting = '';
  }
  await printAndWait(waiting);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  for (const row of rows) {
    print(
      row
        .map((cell, column) => (column < row.length - 1 ? cell.padEnd(widths?.[column] ?? 0) : cell))
        .join('  ')
        .trimEnd(),
    );
  }
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress({ stage, fraction }: { stage: string; fraction: number }): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${stage} ${Math.round(100 * fraction)}%\r`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
}

export function countUnproved(answers: readonly Pick<Answer, 'status'>[]): number {
  return answers.filter((answer) => !isProved(answer)).length;
}

export function noteUnproved(count: number): void {
  if (count > 0)
    note(`The search stopped with ${counted(count, 'answer')} not proved. A longer --time-limit may help.`);
}
