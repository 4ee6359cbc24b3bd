// Lingui's own types allow only strings and numbers as placeholders. Ours may also be rich text and other messages.
import type { MessageDescriptor } from '@lingui/core';
import type { Value } from './translate';

type Placeholder = Value | Readonly<Record<string, Value>>;

declare module '@lingui/core/macro' {
  export function t(literals: TemplateStringsArray, ...placeholders: Placeholder[]): string;
  export function defineMessage(literals: TemplateStringsArray, ...placeholders: Placeholder[]): MessageDescriptor;
}
