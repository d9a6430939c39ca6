import { constant, type Term, variable, WILDCARD } from '../datalog/program.js';
import { rootOf, type Type } from '../datalog/types.js';
import { sameValue, type Value } from '../datalog/values.js';
import type { Maybe } from '../semantics/functors.js';
import type { Row } from '../semantics/solver.js';
import type { Body, Variable } from './body.js';
import { computation } from './expression.js';
import { primitiveOf, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** Draws terms that match given values on one row of a body, for an atom's arguments or one side of an equation. */
export class Matcher {
  /** The variables that the terms bind. */
  readonly variables: Variable[] = [];
  private readonly values: Map<string, Maybe>;

  constructor(
    private readonly body: Body,
    private readonly row: Row | undefined,
  ) {
    this.values = new Map(row);
  }

  argument(type: Type, value: Value | undefined, wildcardChance: number = WEIGHTS.argument.wildcard): Term {
    const { scope } = this.body;
    const { random, language } = scope;
    const odds = WEIGHTS.argument;
    const again = uses(scope, 'repeated-variable', odds.repeated) ? this.equal(type, value, this.variables) : undefined;
    const joined = again ?? (random.chance(odds.joined) ? this.equal(type, value) : undefined);
    if (joined) return joined;
    if (uses(scope, 'wildcard', wildcardChance)) return WILDCARD;
    if (value && language.atomTerms !== 'variables' && uses(scope, 'constant', odds.constant)) return constant(value);
    const patternChance = this.body.isAggregated ? odds.patternInAggregate : odds.pattern;
    const pattern =
      value && language.atomTerms === 'expressions' && random.chance(patternChance) && this.pattern(type, value);
    if (pattern) return pattern;
    const made = this.body.fresh(type);
    this.variables.push(made);
    this.values.set(made.name, value);
    return variable(made.name);
  }

  /** A record or a branch with a term for each field, unless the value has no fields to take apart. */
  pattern(type: Type, value: Value): Term | undefined {
    const root = rootOf(type, this.body.scope.program.types);
    if (typeof root === 'string' || !('items' in value)) return undefined;
    const branch = value.kind === 'branch' ? value.name : undefined;
    const fields = root.kind === 'record' ? root.fields : root.branches.find(({ name }) => name === branch)?.fields;
    const args = fields?.map(
      (field, at) =>
        this.computed(field, value.items[at]) ?? this.argument(field, value.items[at], WEIGHTS.argument.wildcardField),
    );
    return args && { kind: 'pack', ...(branch && { branch }), args };
  }

  /** A variable of the type that has the value on this row. */
  equal(type: Type, value: Value | undefined, among = this.body.variables): Term | undefined {
    const isEqual = ({ name }: Variable) => {
      const known = this.values.get(name);
      return !value || (known !== undefined && sameValue(known, value));
    };
    return this.body.pickVariable(type, among.filter(isEqual));
  }

  private computed(type: Type, value: Value | undefined): Term | undefined {
    const { body } = this;
    if (!primitiveOf(body.scope, type) || !uses(body.scope, 'computed-argument', WEIGHTS.argument.computedField))
      return undefined;
    const term = computation(body, type);
    const result = term && body.valueOf(term, this.row);
    return result && value && sameValue(result, value) ? term : undefined;
  }
}
