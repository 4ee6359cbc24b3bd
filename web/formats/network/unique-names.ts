/** Numbers the later holders of a label: "Ines", "Ines (2)". A label that only one node has never changes. */
export function uniqueNames(labels: readonly string[]): string[] {
  const taken = new Set(labels);
  const lastNumber = new Map<string, number>();
  return labels.map((label) => {
    let number = lastNumber.get(label);
    if (number === undefined) {
      lastNumber.set(label, 1);
      return label;
    }
    do number++;
    while (taken.has(`${label} (${number})`));
    lastNumber.set(label, number);
    return `${label} (${number})`;
  });
}
