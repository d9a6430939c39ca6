// Soufflé's grammar has several forms for one body. These hints choose among them, and the rule stays what it was.
import { COMPLEMENTS, type Literal, type Program, type Rule } from '../../../datalog/program.js';
import { constantsOf, hasAggregate, headsOf, operandsOf, readsOf, termsOf } from '../../../datalog/traverse.js';
import { typesWithin } from '../../../datalog/types.js';
import { wordsOf } from '../lookup.js';

/** The words of a `rule-syntax` hint. */
export const RULE_SYNTAX = ['no-braces', 'no-parentheses', 'more-parentheses', 'no-spaces', 'comments'] as const;
/** The words of a `negated-form` hint. */
export const NEGATED_FORMS = ['twice', 'de-morgan', 'complement'] as const;

export type Form = (typeof RULE_SYNTAX)[number] | (typeof NEGATED_FORMS)[number];

/** The forms that the hints on one rule ask for. */
export function formsOf(program: Program, rule: Rule, index: number): ReadonlySet<Form> {
  const wanted = ['rule-syntax', 'negated-form'].flatMap((name) => wordsOf(program, name, index));
  const forms = [...RULE_SYNTAX, ...NEGATED_FORMS].filter((form) => wanted.includes(form));
  return new Set(forms.filter((form) => form !== 'complement' || !mayHaveFloats(rule, program)));
}

/** With NaN, a comparison and its complement can both be false. */
export function mayHaveFloats(rule: Rule, { relations, types }: Program): boolean {
  const names = [...headsOf(rule), ...readsOf(rule).map(({ atom }) => atom)].map(({ relation }) => relation);
  const columns = relations.filter(({ name }) => names.includes(name)).flatMap((relation) => relation.columns);
  return (
    columns.some((type) => typesWithin(type, types).has('float')) ||
    constantsOf(rule).some(({ kind }) => kind === 'float') ||
    termsOf(rule).some((term) =>
      term.kind === 'cast' ? typesWithin(term.type, types).has('float') : 'name' in term && term.name === 'to_float',
    )
  );
}

/** The literal that holds just where this one does not, if one can be written without a group. */
export function complementOf(literal: Literal): Literal | undefined {
  if (literal.kind === 'compare') return { ...literal, op: COMPLEMENTS[literal.op] };
  return literal.kind === 'atom' || literal.kind === 'test' ? { ...literal, negated: !literal.negated } : undefined;
}

/** Soufflé multiplies a negated group out, so a disjunction in one would become many clauses. */
export const isSimple = (literal: Literal): boolean => literal.kind !== 'or' && !operandsOf(literal).some(hasAggregate);
