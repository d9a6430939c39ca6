import { isRecursive, writersOf } from '../datalog/dependencies.js';
import { atom, call, compare, constant, derive, type Rule, type Term, variable, WILDCARD } from '../datalog/program.js';
import { isInteger } from '../datalog/values.js';
import { costOf } from '../semantics/cost.js';
import { accessFor, isSelective } from './access.js';
import { pickRelation } from './atom.js';
import { Body } from './body.js';
import { comparatorsOf } from './constraint.js';
import { inHead } from './head.js';
import { extend } from './literals.js';
import type { Proposal } from './proposal.js';
import { canAdd, type Scope, uses } from './scope.js';

/** Orders a relation's tuples by one column, within groups that agree in some of the others. */
export function subsumptionRule(scope: Scope): Proposal | undefined {
  const { program, random, facts } = scope;
  const probe = new Body(scope, accessFor(scope), false);
  const isPlain = ({ name, equivalence, choice }: (typeof program.relations)[number]) =>
    !equivalence &&
    !isRecursive(program, name) &&
    !choice &&
    (facts.get(name)?.length ?? 0) > 1 &&
    (!isSelective(scope, name) || random.chance(0.2));
  const relation = pickRelation(probe, program.relations.filter(isPlain), true);
  if (!relation) return undefined;
  const body = new Body(scope, accessFor(scope, relation.name), false);
  const ordered = relation.columns.flatMap((type, at) => (comparatorsOf(body, type).includes('<') ? [at] : []));
  const column = random.any(ordered);
  if (column === undefined) return undefined;

  const keys = relation.columns.map((type, at) =>
    at !== column && uses(scope, 'wildcard', 0.25) ? undefined : body.fresh(type),
  );
  const rival = body.fresh(relation.columns[column] ?? 'any');
  const args = keys.map((key) => (key ? variable(key.name) : WILDCARD));
  const dominated = { relation: relation.name, args };
  const dominator = { relation: relation.name, args: args.with(column, variable(rival.name)) };
  const ops = keys.includes(undefined) ? (['<', '>'] as const) : (['<', '>', '<=', '>='] as const);
  const test = compare(args[column] ?? WILDCARD, random.pick(ops), variable(rival.name));
  const variables = [...keys.filter((key) => key !== undefined), rival];
  const literals = [atom(relation.name, dominated.args), atom(relation.name, dominator.args), test];
  if (!body.offer({ literals, variables })) return undefined;
  if (random.chance(0.5)) extend(body, 1, ({ feature }) => feature !== 'disjunction' && feature !== 'aggregate');
  return { rule: { kind: 'subsume', dominated, dominator, body: body.literals.slice(2) }, relations: [] };
}

/** One step of a shortest path: a rule that reads a relation's best costs, and derives worse ones from them. */
export function pathRule(scope: Scope): Proposal | undefined {
  const { program, random, features } = scope;
  const feature = (rules: readonly Rule[]) =>
    rules.some(({ kind }) => kind === 'subsume') ? 'recursive-subsumption' : 'recursive-aggregate';
  const relation = random.any(
    program.relations.filter(({ name }) => costOf(name, program) && features.has(feature(writersOf(program, name)))),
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
