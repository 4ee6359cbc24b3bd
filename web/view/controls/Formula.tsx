import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formulaAsText } from '../../i18n/formula-text';
import type { Formula as FormulaPart } from '../../i18n/rich-text';

/** Set once the typesetter and its font have arrived. Formulas then change their size. */
export const typesetter = signal<typeof import('./typesetter') | undefined>(undefined);

export async function loadTypesetter(): Promise<void> {
  const loaded = await import('./typesetter');
  await loaded.loadFont();
  typesetter.value = loaded;
}

/** TeX as MathML, which screen readers read. It is plain text until the typesetter arrives, or if that fails. */
export function Formula({ tex, isDisplayed }: Omit<FormulaPart, 'kind'>): JSX.Element {
  const box = useRef<HTMLSpanElement>(null);
  const loaded = typesetter.value;
  useLayoutEffect(() => {
    if (!box.current || loaded?.typeset(tex, isDisplayed, box.current)) return;
    box.current.textContent = formulaAsText(tex);
    if (!loaded) loadTypesetter().catch(() => undefined);
  }, [tex, isDisplayed, loaded]);
  return <span ref={box} class={isDisplayed ? 'tex displayed' : 'tex'} />;
}
