import { compare, type Literal, type Term, variable } from '../datalog/program.js';
import { rootOf, type Type } from '../datalog/types.js';
import type { Body, Draft, Variable } from './body.js';
import { eitherWay } from './constraint.js';
import { computation, knownConstant } from './expression.js';
import { Matcher } from './pattern.js';
import { primitiveOf } from './scope.js';
import { WEIGHTS } from './weights.js';

/** `r = [x, _, 1]`: takes a bound record or branch apart. Within an aggregate, engines unpack only in atoms. */
export function unpacking(body: Body): Draft | undefined {
  const { scope } = body;
  const subject = scope.random.any(body.known.filter(({ type }) => !primitiveOf(scope, type)));
  const row = scope.random.any(body.rows);
  const value = subject && row?.get(subject.name);
  if (!subject || !value || body.isAggregated) return undefined;
  const matcher = new Matcher(body, row);
  const pattern = matcher.pattern(subject.type, value);
  return pattern && { literals: [eitherWay(body, variable(subject.name), '=', pattern)], variables: matcher.variables };
}

/** `[x, y] != [z, 1]` or `[x, a] = [b, y]`: compares two records that are written out, and so have no declared type. */
export function recordComparison(body: Body): Draft | undefined {
  const { random } = body.scope;
  const odds = WEIGHTS.record;
  if (body.variables.length === 0 || body.isAggregated) return undefined;
  const op = random.chance(odds.equation) ? '=' : '!=';
  const variables: Variable[] = [];

  const field = (mayNest: boolean): readonly Term[] => {
    if (mayNest && random.chance(odds.nested)) return sides(false);
    const { name, type } = random.pick(body.variables);
    if (op === '=' && random.chance(odds.binds)) {
      const made = body.fresh(type);
      variables.push(made);
      return [variable(name), variable(made.name)];
    }
    return [variable(name), random.chance(odds.sameField) ? variable(name) : rival(body, name, type)];
  };
  const sides = (mayNest: boolean): [Term, Term] => {
    const pairs = random.times(1, 3, () => random.shuffle(field(mayNest)));
    const side = (at: number): Term => ({ kind: 'pack', args: pairs.flatMap((pair) => pair[at] ?? []) });
    return [side(0), side(1)];
  };

  const [left, right] = sides(true);
  // A name for a record with an unbound field would be unbound too.
  const named = variables.length === 0 && random.chance(odds.named) ? variable(body.fresh('any').name) : undefined;
  const literals: Literal[] = named
    ? [eitherWay(body, named, '=', left), eitherWay(body, named, op, right)]
    : [compare(left, op, right)];
  return { literals, variables };
}

/** Another term of just the same type. A record that is written out would have no type here. */
function rival(body: Body, name: string, type: Type): Term {
  const others = body.variables.filter((each) => each.name !== name && each.type === type);
  const other = body.scope.random.chance(WEIGHTS.record.rivalVariable) ? body.pickVariable(type, others) : undefined;
  return other ?? (primitiveOf(body.scope, type) ? knownConstant(body, type) : variable(name));
}

/** `$Leaf(x) != $Leaf(1)`: compares two branches that are written out. */
export function branchComparison(body: Body): Draft | undefined {
  const { random, program } = body.scope;
  const isBranch = ({ type }: Variable) => {
    const root = rootOf(type, program.types);
    return typeof root !== 'string' && root.kind === 'adt';
  };
  const type = random.any(body.variables.filter(isBranch))?.type;
  const [left, right] = type ? [computation(body, type), computation(body, type)] : [];
  return left && right && { literals: [compare(left, random.pick(['=', '!='] as const), right)] };
}
