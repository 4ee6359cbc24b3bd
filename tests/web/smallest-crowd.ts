/** The smallest crowd that one attacker can leave, by plain breadth-first search and without the engine. */
export function smallestCrowd({ names, edges }) {
  const neighbours = names.map(() => []);
  for (const [first, second] of edges) {
    neighbours[first].push(second);
    neighbours[second].push(first);
  }
  let smallest = Infinity;
  const seenBy = new Int32Array(names.length).fill(-1);
  for (const attacker of names.keys()) {
    seenBy[attacker] = attacker;
    let unreached = names.length;
    for (let ring = [attacker]; ring.length > 0; ) {
      unreached -= ring.length;
      const next = [];
      for (const node of ring) {
        for (const other of neighbours[node]) {
          if (seenBy[other] !== attacker) next.push(other);
          seenBy[other] = attacker;
        }
      }
      smallest = Math.min(smallest, next.length || Infinity);
      ring = next;
    }
    smallest = Math.min(smallest, unreached || Infinity);
  }
  return smallest;
}
