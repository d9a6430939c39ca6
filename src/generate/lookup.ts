import { upstream, writersOf } from '../datalog/dependencies.js';
import { atom, constant, derive, variable } from '../datalog/program.js';
import { distinct } from '../datalog/values.js';
import { accessFor } from './access.js';
import { pickRelation } from './atom.js';
import { Body } from './body.js';
import { otherKind } from './constraint.js';
import { newRelation } from './head.js';
import type { Proposal } from './proposal.js';
import type { Scope } from './scope.js';

const MAX_MISSES = 4;

/**
 * Asks a derived relation for some keys: one that it has, and near misses. An engine that pushes
 * the keys into the relation's rules then meets values that those rules had turned away.
 */
export function lookupRule(scope: Scope, mayBeEmpty: boolean): Proposal | undefined {
  const { program, facts, random } = scope;
  const body = new Body(scope, accessFor(scope), mayBeEmpty);
  const derived = body.access.positive.filter(({ name }) => writersOf(program, name).length > 0);
  const source = pickRelation(body, scope.language.atomFirst ? [] : derived, true);
  const variables = source?.columns.map((type) => body.fresh(type)) ?? [];
  const column = random.int(0, Math.max(0, variables.length - 1));
  const key = variables[column];
  const hit = source && random.any(facts.get(source.name) ?? [])?.[column];
  if (!source || !key || !hit) return undefined;

  const near = [...upstream(program, [source.name])].flatMap((name) => facts.get(name)?.flat() ?? []);
  const misses = random.shuffle(distinct(near.filter(({ kind }) => kind === hit.kind).map((value) => [value])).flat());
  const keys = [hit, ...misses.slice(0, random.int(1, MAX_MISSES))].map((value) => otherKind(body, constant(value)));
  const args = variables.map(({ name }) => variable(name));
  const list = { kind: 'pack', args: [constant(hit), ...keys] } as const;
  const relation = newRelation(scope, source.columns);
  const literals = [{ kind: 'member', item: variable(key.name), list } as const, atom(source.name, args)];
  return { rule: derive({ relation: relation.name, args }, literals), relations: [relation] };
}
