// Who a student is. A name is only what somebody typed, so two students may share one.
import type { VariantsVersion } from '../slides/variants';

/** Who gets a variant. Marking makes each variant again from this. */
export interface Student {
  readonly name: string;
  readonly homework: string;
  /** Version 1 by default. */
  readonly variantsVersion?: VariantsVersion;
}

/** Ignores case and spacing, and nothing else. For names, e-mail addresses and student numbers. */
export const exactKey = (text: string): string => text.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');

/** Also ignores the accents of Latin, Greek and Cyrillic letters. In other scripts, such marks are often vowels. */
export const similarKey = (name: string): string =>
  exactKey(name.normalize('NFKD').replace(/(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}])\p{M}+/gu, ''));

/** Version 1 seeded variants and saved manual marks by this. It confuses some names, so it must not identify anybody. */
export function version1Key(name: string): string {
  return name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim().replace(/\s+/g, ' ');
}
