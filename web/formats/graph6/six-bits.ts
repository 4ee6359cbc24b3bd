/** graph6, sparse6 and digraph6 store six bits in each character from “?” to “~”. */
export const SIX_BIT_OFFSET = 63;

export class BitReader {
  private position = 0;

  constructor(private readonly characters: string) {}

  get remaining(): number {
    return this.characters.length * 6 - this.position;
  }

  bit(): number {
    const at = this.position++;
    return ((this.characters.charCodeAt(Math.floor(at / 6)) - SIX_BIT_OFFSET) >> (5 - (at % 6))) & 1;
  }

  number(bits: number): number {
    let value = 0;
    for (let bit = 0; bit < bits; bit++) value = value * 2 + this.bit();
    return value;
  }
}

/** Splits off the node count, which takes one, four or eight characters. Undefined if it is cut short. */
export function splitCount(code: string): { nodes: number; data: string } | undefined {
  const [start, end] = code.startsWith('~~') ? [2, 8] : code.startsWith('~') ? [1, 4] : [0, 1];
  if (code.length < end) return undefined;
  return { nodes: new BitReader(code.slice(start, end)).number((end - start) * 6), data: code.slice(end) };
}

/** How many characters hold the matrix of a graph6 or digraph6 line. */
export function dataLength(nodes: number, isDirected: boolean): number {
  return Math.ceil((isDirected ? nodes * nodes : (nodes * (nodes - 1)) / 2) / 6);
}
