import {
  type Atom,
  compare,
  COMPLEMENTS,
  constant,
  type Derivation,
  derive,
  type Literal,
  type Term,
  variable,
} from '../../../datalog/program.js';
import type { Type } from '../../../datalog/types.js';
import { bool, type Tuple } from '../../../datalog/values.js';
import { excerpt } from '../../parsing/cursor.js';
import { checkFactCount, checkLength } from '../../parsing/limits.js';
import { Names } from '../names.js';
import { argsOf, decline, type Expression, itemOf, literalOf, nameOf } from './expression.js';
import {
  COMPARISONS,
  operatorOf,
  SHARED_ARITHMETIC,
  SHARED_LOGIC,
  SIGNED_COMPARISONS,
  SPELLED_OUT,
} from './operators.js';
import { BOOL, DEFAULT_BITS, valueAt } from './sorts.js';

export interface Declaration {
  readonly name: string;
  readonly widths: readonly number[];
  readonly facts: Tuple[];
}

/** What the commands before a rule have declared. */
export interface Scope {
  readonly relations: ReadonlyMap<string, Declaration>;
  /** The width of each variable. */
  readonly variables: ReadonlyMap<string, number>;
  widthOf(sort: Expression): number;
  typeOf(width: number): Type;
}

interface Typed {
  readonly term: Term;
  readonly width: number;
}

const keyOf = <K>(map: ReadonlyMap<K, string>, value: string) => [...map].find((entry) => entry[1] === value)?.[0];

/** Reads the formula of one `rule` command. */
export class Clause {
  private readonly names = new Names();
  private readonly bound = new Map<string, number>();

  constructor(private readonly scope: Scope) {}

  /** A fact goes straight to its relation. */
  read(formula: Expression): Derivation | undefined {
    const premises: Expression[] = [];
    const conclusion = this.conclusion(formula, premises);
    const relation = this.scope.relations.get(nameOf(conclusion));
    if (!relation)
      return decline(`a head must be a declared relation, unlike ${excerpt(nameOf(conclusion))}`, conclusion);
    const head = this.atom(relation, conclusion);
    const values = head.args.flatMap((arg) => (arg.kind === 'constant' ? [arg.value] : []));
    const body = premises.flatMap((premise) => this.literals(premise));
    if (premises.length > 0 || values.length < head.args.length) return derive(head, body);
    checkFactCount(relation.facts.push(values), formula.line);
    return undefined;
  }

  private conclusion(formula: Expression, premises: Expression[]): Expression {
    switch (nameOf(formula)) {
      case '!':
        return this.conclusion(itemOf(formula, 1), premises);
      case 'forall':
        for (const pair of itemOf(formula, 1).items) this.bound.set(nameOf(pair), this.scope.widthOf(itemOf(pair, 1)));
        return this.conclusion(itemOf(formula, 2), premises);
      case '=>':
        for (const premise of argsOf(formula).slice(0, -1)) premises.push(premise);
        return this.conclusion(itemOf(formula, Math.max(2, formula.items.length - 1)), premises);
      default:
        return formula;
    }
  }

  private literals(formula: Expression): Literal[] {
    if (formula.text === 'true') return [];
    const args = argsOf(formula);
    checkLength(args.length, formula.line);
    switch (nameOf(formula)) {
      case 'and':
        return args.flatMap((arg) => this.literals(arg));
      case 'or':
        return [{ kind: 'or', branches: args.map((arg) => this.literals(arg)) }];
      case 'not':
        return [this.literal(itemOf(formula, 1), true)];
      default:
        return [this.literal(formula, false)];
    }
  }

  private literal(formula: Expression, negated: boolean): Literal {
    const name = nameOf(formula);
    const relation = this.bound.has(formula.text) ? undefined : this.scope.relations.get(name);
    if (relation) return { kind: 'atom', ...this.atom(relation, formula), negated };
    const operand = (index: number) => this.term(itemOf(formula, index)).term;
    const binary = formula.items.length === 3;
    const op = keyOf(COMPARISONS, name);
    if (binary && op) return compare(operand(1), negated ? COMPLEMENTS[op] : op, operand(2));
    if (binary && SIGNED_COMPARISONS.includes(name)) return { kind: 'test', name, args: [1, 2].map(operand), negated };
    return compare(this.termOfWidth(formula, BOOL), '=', constant(bool(!negated)));
  }

  private atom({ name, widths }: Declaration, formula: Expression): Atom {
    if (argsOf(formula).length !== widths.length) decline(`${name} takes ${widths.length} arguments`, formula);
    return { relation: name, args: widths.map((width, index) => this.termOfWidth(itemOf(formula, index + 1), width)) };
  }

  /** The place gives a constant its width, so it needs no cast. */
  private termOfWidth(expression: Expression, wanted: number): Term {
    const { term, width } = this.term(expression);
    if (width !== wanted) decline(`${excerpt(nameOf(expression))} has the wrong sort`, expression);
    return term.kind === 'cast' ? term.args[0] : term;
  }

  private term(expression: Expression): Typed {
    const literal = literalOf(expression);
    if (literal) {
      const { value, width } = literal;
      const term = constant(valueAt(width, value));
      if (width === BOOL || width === DEFAULT_BITS) return { term, width };
      return { term: { kind: 'cast', type: this.scope.typeOf(width), args: [term] }, width };
    }
    const width = this.bound.get(expression.text) ?? this.scope.variables.get(expression.text);
    return width === undefined ? this.call(expression) : { term: variable(this.names.of(expression.text)), width };
  }

  private call(expression: Expression): Typed {
    const name = nameOf(expression);
    if (this.scope.relations.has(name)) decline(`the relation ${excerpt(name)} inside an expression`, expression);
    const operator = operatorOf(name);
    if (!operator || expression.items.length < 2)
      return decline(`${excerpt(name)}, which is no declared name or known bit-vector function`, expression);
    const operands = argsOf(expression).map((arg) => this.term(arg));
    const width = operator.width(operands.map((operand) => operand.width));
    const shared = keyOf(SHARED_LOGIC, name) ?? (width === DEFAULT_BITS ? keyOf(SHARED_ARITHMETIC, name) : undefined);
    // SMT-LIB's functions may take any number of arguments, unlike the shared functors.
    const arity = name === 'not' || name === 'bvnot' ? 1 : 2;
    const functor = (operands.length === arity ? shared : undefined) ?? keyOf(SPELLED_OUT, name) ?? name;
    return { term: { kind: 'call', name: functor, args: operands.map(({ term }) => term) }, width };
  }
}
