import type { Message } from '../i18n/translate';
import { describeRefusal } from '../model/errors';
import { type Reading, type ReadRequest, readNetwork } from './read';
import { type Preview, UnclearTable } from './table/roles';

export type { ReadRequest };

export type Review = Reading | { readonly refusal: Message; readonly table: Preview };

/** For the page. An unclear table comes back as data, since an error loses its fields on leaving the worker. */
export function review({ input, format, choices, encoding }: ReadRequest): Review {
  try {
    return readNetwork(input, format, choices, encoding);
  } catch (error) {
    if (error instanceof UnclearTable) return { refusal: describeRefusal(error), table: error.table };
    throw error;
  }
}
