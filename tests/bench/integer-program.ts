// The model of Fernández, Kuziak, Muñoz-Márquez and Yero, "On the (k,ℓ)-anonymity of networks via their k-metric
// antidimension". s_u: u attacks. t_u_v: v is in the class whose lowest node is u. z_u: that class has exactly k nodes.
import { engine } from './measuring';

function distanceRows(graph) {
  return Array.from({ length: graph.nodeCount }, (_, source) => {
    const row = new Array(graph.nodeCount).fill(0);
    for (const { distances, nodes } of engine.measure({ graph, attackers: [source] }).classes) {
      for (const node of nodes) row[node] = distances[0];
    }
    return row;
  });
}

/** In CPLEX LP format. */
export function integerProgram(graph, k) {
  const n = graph.nodeCount;
  const rows = distanceRows(graph);
  const nodes = [...rows.keys()];
  const sum = (items, name) => items.map((item) => ` + ${name(item)}`).join('');
  const [s, z] = [(u) => `s_${u}`, (u) => `z_${u}`];
  const constraints = [`${sum(nodes, s)} >= 1`, `${sum(nodes, z)} = 1`];
  const variables = [...nodes.map(s), ...nodes.map(z)];
  for (const u of nodes) {
    const t = (v) => `t_${u}_${v}`;
    const later = nodes.slice(u + 1);
    variables.push(t(u), ...later.map(t));
    constraints.push(
      `${s(u)}${sum(nodes.slice(0, u + 1), (lowest) => `t_${lowest}_${u}`)} = 1`,
      `${sum(later, t)} - ${k - 1} ${t(u)} >= 0`,
      `${z(u)} - ${t(u)} <= 0`,
      `${sum(later, t)} + ${n - k - (k - 1)} ${z(u)} <= ${n - k}`,
      `${t(u)} + ${s(u)} <= 1`,
    );
    for (const v of later) {
      const different = nodes.filter((w) => rows[u][w] !== rows[v][w]);
      constraints.push(
        `${t(v)} + ${s(u)} <= 1`,
        `${t(v)}${sum(
          different.filter((w) => w !== u),
          s,
        )} - ${t(u)} >= 0`,
        `${sum(different, s)} + ${n} ${t(v)} <= ${n}`,
      );
    }
  }
  return ['Minimize', sum(nodes, s), 'Subject To', ...constraints, 'Binary', ...variables, 'End'].join('\n');
}
