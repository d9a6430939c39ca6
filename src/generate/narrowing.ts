// A join of two columns whose types only overlap, which leaves the engine to infer the type of the variable.
import { atom, variable } from '../datalog/program.js';
import { declared, type Type, unaliased } from '../datalog/types.js';
import { sameValue } from '../datalog/values.js';
import type { Body, Draft } from './body.js';
import { Matcher } from './pattern.js';
import { columnTypes, fits, type Scope } from './scope.js';

/** The one greatest type within both, if there is one. */
function meetOf(scope: Scope, a: Type, b: Type): Type | undefined {
  const { types } = scope.program;
  const all = [...columnTypes(scope), ...types.map(({ name }) => declared(name))].map((type) => unaliased(type, types));
  const common = all.filter((type) => fits(scope, type, a) && fits(scope, type, b));
  const meet = common.find((type) => common.every((other) => fits(scope, other, type)));
  return meet && columnTypes(scope).includes(meet) ? meet : undefined;
}

/** An atom that gives a variable a narrower type. A functor's result fits no subtype, so only plain atoms may come before. */
export function narrowingJoin(body: Body): Draft | undefined {
  const { scope } = body;
  const { random } = scope;
  const isPlain = body.literals.every(
    (own) => own.kind === 'atom' && own.args.every(({ kind }) => kind === 'variable' || kind === 'wildcard'),
  );
  const subject = body.depth === 0 && isPlain ? random.any(body.known) : undefined;
  if (!subject) return undefined;
  const place = random.any(
    body.access.positive.flatMap((relation) =>
      relation.columns.flatMap((type, column) => {
        const meet = fits(scope, subject.type, type) ? undefined : meetOf(scope, subject.type, type);
        return meet ? { relation, column, meet } : [];
      }),
    ),
  );
  if (!place) return undefined;
  const { relation, column, meet } = place;
  const row = random.any(body.rows);
  const value = row?.get(subject.name);
  const tuple = scope.facts.get(relation.name)?.find((own) => value && sameValue(own[column] ?? value, value));
  const matcher = new Matcher(body, row);
  const args = relation.columns.map((type, at) =>
    at === column ? variable(subject.name) : matcher.argument(type, tuple?.[at]),
  );
  return { literals: [atom(relation.name, args)], variables: matcher.variables, narrowed: { subject, type: meet } };
}
