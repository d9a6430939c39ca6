// Passes that make a program no simpler. They serve the search for a variation that the base fails too.
import { changeRelation, mapRules } from '../../datalog/edit.js';
import { type Atom, type Program, type Relation, type Rule, variable } from '../../datalog/program.js';
import { rewriteTerm } from '../../datalog/traverse.js';
import { rootOf, type Type } from '../../datalog/types.js';
import { distinct, symbol, type Tuple, type Value } from '../../datalog/values.js';
import type { Pass } from './pass.js';

/** A variable of its own for each `_` in a positive atom or a subsumption's two atoms. An older build may ask for that. */
export const nameWildcards: Pass = (program) => {
  let count = 0;
  const named = <A extends Atom>(atom: A): A => ({
    ...atom,
    args: atom.args.map((arg) =>
      rewriteTerm(arg, { term: (term) => (term.kind === 'wildcard' ? variable(`any${count++}`) : term) }),
    ),
  });
  const respelled = mapRules(program, (rule): Rule => {
    const body = rule.body.map((literal) => (literal.kind === 'atom' && !literal.negated ? named(literal) : literal));
    if (rule.kind === 'derive') return { ...rule, body };
    return { ...rule, dominated: named(rule.dominated), dominator: named(rule.dominator), body };
  });
  return count > 0 ? [respelled] : [];
};

/** The facts that a relation gains. */
const MAX_NEW_FACTS = 8;

/** Two plain values of a type, or for a record or data type those that the program has. */
function samplesOf(type: Type, { types, relations }: Program): Value[] {
  const root = rootOf(type, types);
  if (root === 'symbol') return ['a', 'b'].map(symbol);
  if (root === 'number' || root === 'unsigned' || root === 'float')
    return ['1', '2'].map((text) => ({ kind: root, text }));
  return relations.flatMap(({ columns, facts }) =>
    facts.flatMap((tuple) => tuple.filter((_, at) => columns[at] === type)),
  );
}

function filled(relation: Relation, program: Program): Relation {
  const added = relation.columns.reduce<Tuple[]>(
    (tuples, type) =>
      tuples.flatMap((tuple) => samplesOf(type, program).map((value) => [...tuple, value])).slice(0, MAX_NEW_FACTS),
    [[]],
  );
  return { ...relation, facts: distinct([...relation.facts, ...added]) };
}

/** The same rules over more facts, first in one relation at a time. A reduced case has so few that it can pass by luck. */
export const addFacts: Pass = function* (program) {
  for (const { name } of program.relations) yield changeRelation(program, name, (own) => filled(own, program));
  yield { ...program, relations: program.relations.map((own) => filled(own, program)) };
};
