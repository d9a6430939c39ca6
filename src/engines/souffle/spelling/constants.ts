// An engine has other code for an operand that is known before the run, such as a pattern, a step or a bound.
import { freshName } from '../../../datalog/edit.js';
import { atom, type Literal, type Program, type Term, variable } from '../../../datalog/program.js';
import { termsOf } from '../../../datalog/traverse.js';
import type { Scalar } from '../../../datalog/values.js';
import { wordsOf } from '../lookup.js';
import { mayGainAtoms } from './clauses.js';

export const CONSTANTS_AS_FACTS = 'constants-as-facts';
const MAX_MOVED = 4;

/** The program in which each rule with the hint reads its constant operands from a relation of one fact. */
export const withConstantsAsFacts = (program: Program): Program =>
  program.rules.reduce(
    (result, _, index) => (wordsOf(program, CONSTANTS_AS_FACTS, index).length > 0 ? withFact(result, index) : result),
    program,
  );

/** The same program, if the rule has no such operand outside an aggregate. */
export function withFact(program: Program, index: number): Program {
  const rule = program.rules[index];
  if (rule?.kind !== 'derive' || !mayGainAtoms(rule, index, program)) return program;
  const taken = termsOf(rule).flatMap((term) => (term.kind === 'variable' ? term.name : []));
  let stem = 'k';
  while (taken.some((name) => name.startsWith(stem))) stem += 'k';

  const values: Scalar[] = [];
  const operand = (term: Term): Term =>
    term.kind === 'constant' && 'text' in term.value && values.length < MAX_MOVED
      ? variable(`${stem}${values.push(term.value)}`)
      : inTerm(term);
  const inTerm = (term: Term): Term => (term.kind === 'call' ? { ...term, args: term.args.map(operand) } : term);
  const inLiteral = (literal: Literal): Literal => {
    if (literal.kind === 'atom') return { ...literal, args: literal.args.map(inTerm) };
    if (literal.kind === 'test') return { ...literal, args: literal.args.map(operand) };
    if (literal.kind !== 'compare') return literal;
    // A constant that is bound to a variable may take any subtype, which a column's value may not.
    const side = literal.op === '=' ? inTerm : operand;
    return { ...literal, left: side(literal.left), right: side(literal.right) };
  };
  const heads = rule.heads.map((head) => ({ ...head, args: head.args.map(inTerm) }));
  const body = rule.body.map(inLiteral);
  if (values.length === 0) return program;

  const name = freshName(program, 'known');
  const read = atom(
    name,
    values.map((_, at) => variable(`${stem}${at + 1}`)),
  );
  return {
    ...program,
    relations: [...program.relations, { name, columns: values.map(({ kind }) => kind), facts: [values] }],
    rules: program.rules.with(index, { ...rule, heads, body: [...body, read] }),
  };
}
