import { writersOf } from './dependencies.js';
import { type Language, type Size, SIZES } from './language.js';
import { type Program, relationOf, type Rule } from './program.js';
import { inputsOf, writesOf } from './traverse.js';
import { isInteger } from './values.js';

/** The most that a case of ordinary size has. */
export const ORDINARY = { columns: 4, tuples: 120, rounds: 100, literals: 8, rules: 8 } as const;

/** A bound this high is a boundary value, which no counter reaches. */
export const UNREACHED = 1000;

/** The sizes that a rule, or a relation that it reads or writes, has beyond the ordinary. */
export function sizeFeatures(rule: Rule, program: Program, language: Language): Size[] {
  const relations = [...writesOf(rule), ...inputsOf(rule)].map((name) => relationOf(program, name));
  const has: Record<Size, boolean> = {
    'wide-relation': relations.some(({ columns }) => columns.length > ORDINARY.columns),
    'many-tuples': relations.some(({ facts }) => facts.length > ORDINARY.tuples),
    'long-recursion': countsFar(rule),
    'long-body': rule.body.length > ORDINARY.literals,
    'many-rules': relations.some(({ name }) => writersOf(program, name).length > ORDINARY.rules),
  };
  return SIZES.filter((size) => has[size] && language.constructs.includes(size));
}

/** Whether the rule reads its own head, under a bound that takes a counter many rounds to reach. */
export const countsFar = (rule: Rule): boolean =>
  writesOf(rule).some((name) => inputsOf(rule).includes(name)) &&
  rule.body.some((literal) => {
    if (literal.kind !== 'compare' || literal.op !== '<' || literal.right.kind !== 'constant') return false;
    const { value } = literal.right;
    return isInteger(value) && Number(value.text) > ORDINARY.rounds && Number(value.text) < UNREACHED;
  });
