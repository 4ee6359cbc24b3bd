// Finds the codes in a roster or in a ZIP of submissions, and who submitted each.

import { msg } from '@lingui/core/macro';
import { zipChecksums } from '../../formats/packed/checksums';
import { unzip } from '../../formats/packed/inflate';
import { decodeText } from '../../formats/text/decode';
import { decodeEntities } from '../../formats/text/entities';
import { InputError, unlessRefused } from '../../model/errors';
import { codesIn } from '../hand-in';
import type { Roster, System } from './roster';

/** The account that a row or a file belongs to. */
export interface Submitter {
  readonly system: System;
  readonly id: string;
  /** As the row or the file's name has it. */
  readonly name: string;
}

export interface Submission {
  /** Undefined for a file that is not named as Moodle or Canvas would name it. */
  readonly submitter: Submitter | undefined;
  readonly codes: readonly string[];
}

/** Where the submitter's name and number are in a path. The rest of it is chosen by the student. */
const PATHS: readonly (readonly [System, RegExp])[] = [
  ['moodle', /(?:^|\/)([^/]*?)_(\d+)_assignsubmission_/],
  ['canvas', /(?:^|\/)([^/]*?)_(?:late_)?(\d+)_(?:text\.html$|link\.html$|\d+_[^/]*$)/i],
];
const NOT_SUBMITTED = /\/$|(^|\/)(__MACOSX\/|\.[^/]*$)/;
/** Other files are not unpacked, so that photos do not count towards the limit. */
const TEXT_FILE = /\.(txt|text|html?|md|csv|eml)$|(^|\/)[^./]*$/i;
const HTML_TAG = /<\/?[a-z][a-z\d:]*(\s[^<>]*)?\/?>/gi;

/** An editor may put tags and entities into the middle of a code. */
const codesInHtml = (html: string): string[] => codesIn(decodeEntities(html.replace(HTML_TAG, ' ')));

export function submissionsInRoster({ system, rows, feedbackColumn }: Roster): Submission[] {
  return rows.flatMap(({ id, name, csv }) => {
    const codes = csv.cells.flatMap(({ text }, column) => (column === feedbackColumn ? [] : codesInHtml(text)));
    return codes.length > 0 ? [{ submitter: { system, id, name }, codes }] : [];
  });
}

function submitterOf(path: string): Submitter | undefined {
  for (const [system, pattern] of PATHS) {
    const [, name = '', id] = pattern.exec(path) ?? [];
    if (id) return { system, id, name };
  }
  return undefined;
}

export const isZip = (bytes: Uint8Array): boolean =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...bytes.subarray(0, 4)));

/** One for each file, also if it has no code. Throws InputError if no file has one. */
export function submissionsInZip(bytes: Uint8Array): Submission[] {
  const paths = [...zipChecksums(bytes).keys()].filter((path) => !NOT_SUBMITTED.test(path));
  if (paths.includes('[Content_Types].xml') || paths.includes('mimetype'))
    throw new InputError(msg`This is an Office document. Use the CSV file that you downloaded, or paste the codes.`);
  const isEmpty = bytes[2] === 5;
  const files = isEmpty ? undefined : unzip(bytes, (path) => !NOT_SUBMITTED.test(path) && TEXT_FILE.test(path));
  const submissions = paths.map((path) => {
    const file = files?.get(path);
    const text = file && unlessRefused(() => decodeText(file).text);
    return { submitter: submitterOf(path), codes: codesInHtml(text ?? '') };
  });
  if (submissions.every(({ codes }) => codes.length === 0))
    throw new InputError(msg`There is no hand-in code in this ZIP. Only its text and HTML files are read.`);
  return submissions;
}
