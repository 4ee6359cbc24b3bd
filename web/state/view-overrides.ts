import type { KeyLook, Scene } from '../drawing/scene';
import type { RichText } from '../i18n/rich-text';
import type { Doc } from '../model/document';
import type { SlideContent } from '../slides/slide';
import type { Action } from './notices';

/** What a panel asks of the picture. Left empty, the picture shows the crowds of the document's attackers. */
export interface ViewOverrides {
  /** Crowds are shown for these attackers, or on this network. The document stays as it is. */
  readonly preview?: Partial<Pick<Doc, 'attackers' | 'network' | 'added'>> | undefined;
  /** Adds to the scene of the crowds. */
  readonly decorate?: ((scene: Scene) => Scene) | undefined;
  /** A picture of something other than crowds. */
  readonly scene?: Scene | undefined;
  /** For a scene whose nodes are not the document's. A new value makes the picture fit it. */
  readonly framing?: unknown;
  /** What the marks mean here, where that is not the usual. */
  readonly legend?: Partial<Record<KeyLook, RichText>> | undefined;
  /** Stands above the picture. */
  readonly hint?: RichText;
  readonly action?: Action | undefined;
  /** What a click on a person does in place of making them an attacker. `inspect` shows their paths. */
  readonly pick?: ((node: number) => void) | 'inspect';
  /** As the Results and Names switches do, but the marks that are staged stay. */
  readonly hidesCrowds?: boolean | undefined;
  readonly hidesNames?: boolean | undefined;
  /** The person whose paths are drawn while nobody is pointed at. */
  readonly spotlight?: number | undefined;
  /** What a slide of this screen would show. */
  readonly exhibit?: SlideContent | undefined;
  /** The network cannot be edited. */
  readonly locked?: boolean;
}
