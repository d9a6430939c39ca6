import { isRecursive, subsumptionsOf, writersOf } from '../datalog/dependencies.js';
import {
  type Atom,
  atom,
  type AtomLiteral,
  call,
  type Comparator,
  compare,
  constant,
  derive,
  type Relation,
  type Rule,
  type Term,
  variable,
  WILDCARD,
} from '../datalog/program.js';
import type { Type } from '../datalog/types.js';
import { isInteger } from '../datalog/values.js';
import { costOf } from '../semantics/cost.js';
import { accessFor, headsFor } from './access.js';
import { pickRelation } from './atom.js';
import { Body, type Variable } from './body.js';
import { comparatorsOf } from './constraint.js';
import { inHead } from './head.js';
import { extend } from './literals.js';
import type { Proposal } from './proposal.js';
import { canAdd, type Scope, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** Orders a relation's tuples by one or two columns, within groups that agree in some of the others. */
export function subsumptionRule(scope: Scope): Proposal | undefined {
  const { program, random, facts, features } = scope;
  const odds = WEIGHTS.subsumption;
  const mayCycle = features.has('recursive-subsumption');
  const isSubsumed = (name: string) => subsumptionsOf(program, name).length > 0;
  const isFit = ({ name, equivalence, choice }: Relation) =>
    !equivalence &&
    !choice &&
    (mayCycle || !isRecursive(program, name)) &&
    (isSubsumed(name) || (facts.get(name)?.length ?? 0) > 1);
  const relation = pickRelation(new Body(scope, accessFor(scope), false), headsFor(scope).filter(isFit), true);
  if (!relation) return undefined;

  // The stable facts lack what earlier subsumptions removed, and what later rules will derive.
  const mayBeEmpty = isSubsumed(relation.name) && random.chance(odds.unseen);
  const readsCycle = uses(scope, 'recursive-subsumption', odds.readsCycle);
  const body = new Body(scope, accessFor(scope, relation.name, readsCycle), mayBeEmpty);
  const heads = orderedHeads(body, relation);
  if (!heads) return undefined;
  extend(body, readsCycle ? 2 : random.pick(odds.conditions), ({ feature }) => feature !== 'aggregate');
  const literals = body.literals.slice(heads.length);
  if (uses(scope, 'recursion', odds.repeatsHead))
    literals.splice(random.int(0, literals.length), 0, random.pick(heads));
  const [dominated, dominator] = heads.map(({ args }) => ({ relation: relation.name, args })) as [Atom, Atom];
  return { rule: { kind: 'subsume', dominated, dominator, body: literals }, relations: [] };
}

/** Starts a body with a dominated atom, its dominator and the comparisons between them, and gives the two atoms. */
function orderedHeads(body: Body, { name, columns }: Relation): AtomLiteral[] | undefined {
  const { scope } = body;
  const { random, facts } = scope;
  const odds = WEIGHTS.subsumption;
  const comparable = columns.flatMap((type, at) => (comparatorsOf(body, type).includes('<') ? [at] : []));
  const ordered = random.shuffle(comparable).slice(0, random.chance(odds.twoColumns) ? 2 : 1);
  if (ordered.length === 0) return undefined;

  const variables: Variable[] = [];
  const fresh = (type: Type) => {
    const made = body.fresh(type);
    variables.push(made);
    return variable(made.name);
  };
  const tuple = random.any(facts.get(name) ?? []);
  const pairs = columns.map((type, at): [Term, Term] => {
    if (ordered.includes(at)) return [fresh(type), fresh(type)];
    const fixed = uses(scope, 'constant', odds.constantKey) ? tuple?.[at] : undefined;
    const key = fixed ? constant(fixed) : uses(scope, 'wildcard', odds.wildcardKey) ? WILDCARD : fresh(type);
    return [key, key];
  });
  // Two tuples that differ only under a wildcard would dominate each other, unless the order is strict.
  const isStrict = pairs.some(([key]) => key === WILDCARD);
  const tests = ordered.map((column, index) => {
    const [worse = WILDCARD, better = WILDCARD] = pairs[column] ?? [];
    return compare(
      worse,
      random.pick<Comparator>(isStrict && index === 0 ? ['<', '>'] : ['<', '>', '<=', '>=']),
      better,
    );
  });
  const heads = [
    atom(
      name,
      pairs.map(([worse]) => worse),
    ),
    atom(
      name,
      pairs.map(([, better]) => better),
    ),
  ];
  return body.offer({ literals: [...heads, ...tests], variables }) ? heads : undefined;
}

/** One step of a shortest path: a rule that reads a relation's best costs, and derives worse ones from them. */
export function pathRule(scope: Scope): Proposal | undefined {
  const { program, random, features } = scope;
  const feature = (rules: readonly Rule[]) =>
    rules.some(({ kind }) => kind === 'subsume') ? 'recursive-subsumption' : 'recursive-aggregate';
  const relation = random.any(
    headsFor(scope).filter(({ name }) => costOf(name, program) && features.has(feature(writersOf(program, name)))),
  );
  const cost = relation && costOf(relation.name, program);
  if (!relation || !cost) return undefined;

  const body = new Body(scope, accessFor(scope, relation.name), false);
  const variables = relation.columns.map((type) => body.fresh(type));
  const carried = variables[cost.column];
  const args = variables.map(({ name }) => variable(name));
  if (!carried || !body.offer({ literals: [atom(relation.name, args)], variables })) return undefined;
  const value = body.valueOf(variable(carried.name), body.rows[0]);
  if (!value || !isInteger(value)) return undefined;
  // The rest of the body never sees the cost, so it treats a dominated tuple as it does its dominator.
  body.variables = variables.filter((each) => each !== carried);
  extend(body, random.int(1, 2));
  const keys = relation.columns.map((type) => body.pickVariable(type));
  body.variables = [...body.variables, carried];

  const step = constant({ kind: value.kind, text: String(random.int(1, 3)) });
  const moves = canAdd(scope, carried.type) && (cost.best === 'min' || value.kind === 'number');
  const sum = moves ? call(cost.best === 'min' ? 'add' : 'sub', variable(carried.name), step) : variable(carried.name);
  const next = inHead(body, carried.type, sum);
  if (!next) return undefined;
  const folded = feature(writersOf(program, relation.name)) === 'recursive-aggregate';
  const last: Term = folded ? { kind: 'fold', name: cost.best, args: [next] } : next;
  const head = args.map((arg, at) => (at === cost.column ? last : (keys[at] ?? arg)));
  return { rule: derive({ relation: relation.name, args: head }, body.literals), relations: [] };
}
