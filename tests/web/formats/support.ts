import { expect, test } from 'vitest';
import { readNetwork } from '../../../web/formats/read';
import { translate } from '../../../web/i18n/translate';
import { InputError } from '../../../web/model/errors';
import type { Network } from '../../../web/model/network';

/** A reading with its messages as text. */
export function readTranslated(...request: Parameters<typeof readNetwork>) {
  const { summary, doubts, alternatives, ...reading } = readNetwork(...request);
  return {
    ...reading,
    summary: translate(summary),
    doubts: doubts.map(translate),
    doubt: doubts.map(translate)[0],
    alternatives: alternatives.map(({ request, label }) => ({ format: request.format, label: translate(label) })),
  };
}

export function namedEdges({ names, edges }: Network): string[][] {
  return edges.map((ends) => ends.map((end) => names[end] ?? ''));
}

/** The links in the order read, then the nodes that have none: "a~b b~c d". */
export function sketch(input: string | Uint8Array, format?: string): string {
  const { network } = readNetwork(input, format);
  const linked = new Set(network.edges.flat());
  const lone = network.names.filter((_, index) => !linked.has(index));
  return [...namedEdges(network).map((ends) => ends.join('~')), ...lone].join(' ');
}

/** The InputError that reading gives. Any other outcome fails the test. */
export function refusal(input: string | Uint8Array, format?: string): InputError {
  try {
    throw new Error(`Read as ${sketch(input, format)}`);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Each text is recognised, and reads the same again under the format that its reading names. */
export function testReadings(cases: readonly (readonly [text: string, expected: string, summary?: RegExp])[]): void {
  test.each(cases.map(([text, expected, summary = /./]) => [text, expected, summary] as const))(
    '%j is %s',
    (text, expected, summary) => {
      const reading = readTranslated(text);
      expect(sketch(text)).toBe(expected);
      expect(reading.summary).toMatch(summary);
      expect(readNetwork(text, reading.format).network).toEqual(reading.network);
    },
  );
}

export function testRefusals(
  cases: readonly (readonly [text: string, line: number | undefined, cause: RegExp])[],
): void {
  test.each(cases)('%j is refused at line %s', (text, line, cause) => {
    expect(refusal(text)).toMatchObject({ line, message: expect.stringMatching(cause) });
  });
}
