import { downstream, readersOf, writersOf } from '../datalog/dependencies.js';
import type { Relation } from '../datalog/program.js';
import { isFolding, readsOf, writesOf } from '../datalog/traverse.js';
import type { Access } from './body.js';
import type { Scope } from './scope.js';

/** Whether a relation loses tuples to an aggregate or a subsumption, and so must stay off the cycles that this case draws. */
export const isSelective = ({ program, features }: Scope, name: string): boolean =>
  writersOf(program, name).some((rule) =>
    rule.kind === 'subsume' ? !features.has('recursive-subsumption') : isFolding(rule),
  );

/** The existing relations that the next rule may be for. */
export const headsFor = ({ program, target }: Scope): readonly Relation[] =>
  program.relations.filter(({ name }) => target === undefined || name === target);

/** What a rule for `head` may read. With no `head`, or a new one, that is everything. */
export function accessFor(scope: Scope, head?: string, cyclic = false): Access {
  const { program, features } = scope;
  const { relations } = program;
  if (head === undefined) return { positive: relations, negated: relations, aggregated: relations };
  const after = downstream(program, [head]);
  const before = relations.filter(({ name }) => !after.has(name));
  if (!cyclic) return { positive: before, negated: before, aggregated: before };

  const negationCycles = features.has('negation-cycle');
  const cut = [...after].flatMap((name) => [
    ...(isSelective(scope, name) ? [name] : []),
    ...readersOf(program, name)
      .filter((rule) =>
        readsOf(rule).some(
          ({ atom, sign }) =>
            atom.relation === name && (sign === 'aggregated' || (sign === 'negated' && !negationCycles)),
        ),
      )
      .flatMap(writesOf),
  ]);
  const barred = downstream(program, cut);
  const mutual = features.has('mutual-recursion');
  const positive = relations.filter(({ name }) => !after.has(name) || (!barred.has(name) && (mutual || name === head)));
  return { positive, negated: negationCycles ? positive : before, aggregated: before };
}
