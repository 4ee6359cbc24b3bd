import type { Message } from '../i18n/translate';
import { describeRefusal } from '../model/errors';
import { type Content, type Reading, readNetwork, type TableChoices } from './read';
import { type Preview, UnclearTable } from './table/roles';

export interface ReadRequest {
  readonly input: Content | readonly Content[];
  readonly format?: string | undefined;
  readonly choices?: TableChoices | undefined;
}

export type Review = Reading | { readonly refusal: Message; readonly table: Preview };

/** For the page. An unclear table comes back as data, since an error loses its fields on leaving the worker. */
export function review({ input, format, choices }: ReadRequest): Review {
  try {
    return readNetwork(input, format, choices);
  } catch (error) {
    if (error instanceof UnclearTable) return { refusal: describeRefusal(error), table: error.table };
    throw error;
  }
}
