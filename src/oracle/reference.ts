import { freshName } from '../datalog/edit.js';
import { type Derivation, type Facts, type Program, type Relation, relationOf, type Rule } from '../datalog/program.js';
import { inputsOf, writesOf } from '../datalog/traverse.js';
import type { Tuple } from '../datalog/values.js';

/** A relation as a reference program's input: its stable facts, and no behaviour of its own. */
const input = (program: Program, name: string, facts: Facts): Relation => ({
  name,
  columns: relationOf(program, name).columns,
  facts: facts.get(name) ?? [],
});

function assemble(program: Program, rules: readonly Rule[], outputs: readonly Relation[], facts: Facts): Program {
  const names = outputs.map(({ name }) => name);
  const inputs = [...new Set(rules.flatMap(inputsOf))].filter((name) => !names.includes(name));
  const relations = [...inputs.map((name) => input(program, name, facts)), ...outputs];
  return { language: program.language, types: program.types, relations, rules, outputs: names, hints: [] };
}

/**
 * One rule alone, with an output for each of `writesOf(rule)`, in order. A head that the rule also
 * reads gets a fresh name, so that the program is not recursive.
 */
export function ruleAlone(rule: Derivation, program: Program, facts: Facts): Program {
  const target = (name: string) => (inputsOf(rule).includes(name) ? freshName(program, `${name}_new`) : name);
  const heads = rule.heads.map((head) => ({ ...head, relation: target(head.relation) }));
  const outputs = writesOf(rule).map((name) => ({ ...input(program, name, new Map()), name: target(name) }));
  // What is remembered of a rule, such as its plan, is kept for as long as it is the same object.
  const isRenamed = writesOf(rule).some((name) => inputsOf(rule).includes(name));
  return assemble(program, [isRenamed ? { ...rule, heads } : rule], outputs, facts);
}

/** Equivalence closure, subsumption or a limit, applied to the union of a relation's rules. */
export function closure(relation: Relation, subsumptions: readonly Rule[], program: Program, facts: Facts): Program {
  const { name, columns, equivalence, limit } = relation;
  return assemble(program, subsumptions, [{ name, columns, facts: relation.facts, equivalence, limit }], facts);
}

/** Rules that only have a meaning together. `seeds` are the tuples that their relations start with. */
export function unit(
  rules: readonly Rule[],
  seeds: ReadonlyMap<string, readonly Tuple[]>,
  program: Program,
  facts: Facts,
): Program {
  const outputs = [...seeds].map(([name, tuples]) => ({ ...relationOf(program, name), facts: tuples }));
  return assemble(program, rules, outputs, facts);
}
