import { DirectedGraph } from 'graphology';
import { stronglyConnectedComponents } from 'graphology-components';
import { readersOf } from '../datalog/dependencies.js';
import type { Program, Rule } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';

/** A rule, or the name of a relation: the place where its rules' results meet. */
export type Node = Rule | string;

/** Nodes that depend on each other. One node alone is not a cycle. */
export interface Component {
  readonly rules: readonly Rule[];
  readonly relations: readonly string[];
}

export const isCycle = ({ rules, relations }: Component): boolean => rules.length + relations.length > 1;

export const successors = (node: Node, program: Program): readonly Node[] =>
  typeof node === 'string' ? readersOf(program, node) : writesOf(node);

/** The part of the precedence graph that is reachable from `start`, condensed, in order of evaluation. */
export function affectedBy(start: readonly Node[], program: Program): Component[] {
  const graph = new DirectedGraph<{ node: Node }>();
  const keys = new Map<Node, string>();
  const keyOf = (node: Node) => {
    const key = keys.get(node) ?? graph.addNode(keys.size, { node });
    keys.set(node, key);
    return key;
  };
  start.forEach(keyOf);
  for (const [node, key] of keys) for (const next of successors(node, program)) graph.mergeEdge(key, keyOf(next));

  // The search completes a component only after every one that it leads to.
  return stronglyConnectedComponents(graph)
    .reverse()
    .map((members) => {
      const nodes = members.reverse().map((key) => graph.getNodeAttribute(key, 'node'));
      return {
        rules: nodes.filter((node) => typeof node !== 'string'),
        relations: nodes.filter((node) => typeof node === 'string'),
      };
    });
}

/** Every node, listed so that rules that do not depend on each other keep their order. */
export const nodesOf = (program: Program): Node[] =>
  [...program.relations.map(({ name }) => name), ...program.rules].reverse();
