import { msg } from '@lingui/core/macro';
import type { Message } from '../../i18n/translate';
import type { Interpretation } from '../network/reader';

const DESCRIPTIONS = {
  pairs: (language: string) => msg`${language} list of pairs`,
  matrix: (language: string) => msg`${language} adjacency matrix`,
  neighbourLists: (language: string) => msg`${language} list of the neighbours of nodes 0, 1, 2, …`,
  pairDictionary: (language: string) => msg`${language} dictionary of pairs`,
  rowDictionary: (language: string) => msg`${language} dictionary of matrix rows`,
  neighbourDictionary: (language: string) => msg`${language} dictionary of neighbours`,
  cytoscape: (language: string) => msg`${language} elements of Cytoscape`,
  links: (language: string) => msg`${language} list of links`,
  nodeLink: (language: string) => msg`${language} node-link data`,
  table: (language: string) => msg`${language} table of links`,
};

/** The ways in which a JSON or Python value can hold a network. */
export type Structure = keyof typeof DESCRIPTIONS;

export interface Finding extends Pick<Interpretation, 'notes' | 'alternatives'> {
  readonly structure: Structure;
}

export function describeStructure(structure: Structure, language: 'JSON' | 'Python'): Message {
  return DESCRIPTIONS[structure](language);
}
