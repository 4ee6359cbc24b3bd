import type { Message } from '../../i18n/translate';
import type { Network } from '../../model/network';
import { doubtAbout } from '../network/sense';

/** What is known about a reading, beside the network that it gave. */
export interface Facts {
  /** The name of the format that was read. */
  readonly format: string;
  /** The text was a table or typed lines, and not a file that declares its nodes. */
  readonly isTable: boolean;
  /** The decoded text, before it was cleaned. */
  readonly text: string;
  /** The encoding that was used, if the input was bytes of text. */
  readonly encoding?: string | undefined;
}

/** The signs that a finished network comes from a wrong reading. Each is a clause, without a capital or a full stop. */
export function doubtsAbout(network: Network, facts: Facts): Message[] {
  const found = doubtAbout(network.names);
  // A file that declares its nodes may have a few with odd names.
  return found && (facts.isTable || found.isWidespread) ? [found.reason] : [];
}
