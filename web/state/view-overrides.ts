import type { Step } from '../explain/step';
import type { RichText } from '../i18n/rich-text';
import type { Question } from '../model/document';
import type { SlideContent } from '../slides/slide';
import type { Undoable } from './editor';
import type { Action } from './notices';

/**
 * What a panel asks of the picture: a step to show, and how the user can act on it.
 * Left empty, the picture shows the crowds of the document's attackers.
 */
export interface ViewOverrides extends Step {
  /** Shown above the picture. */
  readonly hint?: RichText;
  readonly action?: Action | undefined;
  /** What a click on a person does, instead of making them an attacker. `inspect` shows their paths. */
  readonly pick?: ((node: number) => void) | 'inspect';
  /** What a slide made from this screen would show. */
  readonly exhibit?: SlideContent | undefined;
  /** The question of that slide, if it is not the document's. */
  readonly question?: Question;
  /** The network cannot be edited. */
  readonly locked?: boolean;
  /** What Undo takes back, if not the document's edits. */
  readonly history?: Undoable | undefined;
}
