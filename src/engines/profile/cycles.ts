import { DirectedGraph } from 'graphology';
import { stronglyConnectedComponents } from 'graphology-components';
import type { Rule } from '../../datalog/program.js';
import { type Read, readsOf, writesOf } from '../../datalog/traverse.js';

const known = new WeakMap<readonly Rule[], readonly Read[]>();

/** The atoms through which a relation depends on itself. */
export function cyclicReads(rules: readonly Rule[]): readonly Read[] {
  const found = known.get(rules) ?? findCyclicReads(rules);
  known.set(rules, found);
  return found;
}

function findCyclicReads(rules: readonly Rule[]): Read[] {
  const edges = rules.flatMap((rule) =>
    writesOf(rule).flatMap((head) => readsOf(rule).map((read) => ({ read, head }))),
  );
  const graph = new DirectedGraph();
  for (const { read, head } of edges) graph.mergeEdge(read.atom.relation, head);
  const componentOf = new Map(
    stronglyConnectedComponents(graph).flatMap((component) => component.map((name) => [name, component] as const)),
  );
  return edges
    .filter(({ read, head }) => componentOf.get(read.atom.relation) === componentOf.get(head))
    .map(({ read }) => read);
}
