import { type Atom, type Literal, type Program, relationOf, type Rule, type Term } from '../../../datalog/program.js';
import { headsOf, walkBody } from '../../../datalog/traverse.js';
import { declarationOf, type Type, type TypeDeclaration } from '../../../datalog/types.js';
import { bool, unsigned, type Value } from '../../../datalog/values.js';
import { lacking } from '../format.js';
import { operatorOf } from './operators.js';

/**
 * The width of `unsigned`. µZ computes the terms of a rule by trying every combination of their values, and inlining
 * gathers the terms of many rules in one, so with more bits ordinary programs take minutes.
 */
export const DEFAULT_BITS = 3;

/** Sorts are told apart by their width, which is this for `Bool`. */
export const BOOL = 0;

export const valueAt = (width: number, n: bigint): Value => (width === BOOL ? bool(n === 1n) : unsigned(n));

export function widthOf(type: Type, types: readonly TypeDeclaration[]): number {
  if (type === 'bool') return BOOL;
  if (type === 'unsigned') return DEFAULT_BITS;
  const declaration = declarationOf(type, types);
  return declaration?.kind === 'bitvector' ? declaration.bits : lacking(`type ${type} in SMT-LIB`);
}

type Schema = Pick<Program, 'relations' | 'types'>;

export const columnWidths = (schema: Schema, relation: string): number[] =>
  relationOf(schema, relation).columns.map((type) => widthOf(type, schema.types));

/** Outside an atom, a number has the default width unless it is cast. */
function termWidth(term: Term, variables: ReadonlyMap<string, number>, schema: Schema): number | undefined {
  if (term.kind === 'variable') return variables.get(term.name);
  if (term.kind === 'constant') return term.value.kind === 'bool' ? BOOL : DEFAULT_BITS;
  if (term.kind === 'cast') return widthOf(term.type, schema.types);
  if (term.kind !== 'call') return undefined;
  const args = term.args.map((arg) => termWidth(arg, variables, schema));
  return args.every((width) => width !== undefined) ? operatorOf(term.name)?.width(args) : undefined;
}

/** The width of each variable that is a whole argument of an atom, or is compared with a term of known width. */
export function variableWidths(rule: Rule, schema: Schema): Map<string, number> {
  const widths = new Map<string, number>();
  const learn = (term: Term, width: number | undefined) => {
    if (term.kind === 'variable' && width !== undefined && !widths.has(term.name)) widths.set(term.name, width);
  };
  const learnFrom = ({ relation, args }: Atom) => {
    const columns = columnWidths(schema, relation);
    args.forEach((arg, index) => learn(arg, columns[index]));
  };
  const literals: Literal[] = [];
  walkBody(rule.body, { literal: (literal) => literals.push(literal) });
  [...headsOf(rule), ...literals.filter((literal) => literal.kind === 'atom')].forEach(learnFrom);
  const comparisons = literals.filter((literal) => literal.kind === 'compare');
  for (let known = -1; known < widths.size;) {
    known = widths.size;
    for (const { left, right } of comparisons) {
      learn(left, termWidth(right, widths, schema));
      learn(right, termWidth(left, widths, schema));
    }
  }
  return widths;
}
