// People often name a condition or a computation as an `inline` relation, whose variables only its callers bind.
import { freshName } from '../../../datalog/edit.js';
import { atom, derive, type Literal, type Program, relationOf, type Rule, variable } from '../../../datalog/program.js';
import { headsOf, operandsOf, termsOf, variablesIn, walkBody, writesOf } from '../../../datalog/traverse.js';
import { declarationOf, type Type, unaliased } from '../../../datalog/types.js';
import { hasHint, wordsOf } from '../lookup.js';
import { mayGainAtoms } from './clauses.js';
import { complementOf, isSimple, mayHaveFloats } from './rule-syntax.js';

export const INLINE_HELPER = 'inline-helper';
/** Which of a rule's literals move into the helper. With `negated`, it holds where they do not. */
export const HELPER_FORMS: readonly string[] = ['first', 'last', 'all', 'negated'];

/** The program with a helper for each rule that has the hint. The other rules keep their places. */
export const withHelpers = (program: Program): Program =>
  program.rules.reduce((result, _, index) => {
    const [form] = wordsOf(program, INLINE_HELPER, index);
    return form === undefined ? result : withHelper(result, index, form);
  }, program);

/** The same program, if the rule has nothing to move. */
export function withHelper(program: Program, index: number, form: string): Program {
  const rule = program.rules[index];
  if (rule?.kind !== 'derive' || !mayHaveHelper(rule, index, program)) return program;
  const types = typesOfVariables(rule, program);
  // Soufflé would take the helper to bind a variable of an aggregate, which ends a witness or leaves the variable unbound.
  const aggregated = variablesIn(termsOf(rule).filter(({ kind }) => kind === 'aggregate'));
  const mayPass = (name: string) => types.get(name) && !aggregated.includes(name);
  const movable = rule.body.filter((own) => isMovable(own) && namesIn([own]).every(mayPass));
  const negated = form === 'negated';
  // In the helper, a negated atom becomes a positive one, and its column may have a wider type than the variable.
  const keepsTypes = (own: Literal) =>
    own.kind !== 'atom' ||
    namesIn([own]).every((name) => declarationOf(types.get(name) ?? 'any', program.types)?.kind !== 'subtype');
  const moved = negated
    ? negatable(movable.filter(keepsTypes), rule, program)
    : { first: movable.slice(0, 1), last: movable.slice(-1), all: movable }[form];
  const names = namesIn(moved ?? []);
  if (!moved || names.length === 0) return program;

  const name = freshName(program, 'helper');
  const head = { relation: name, args: names.map(variable) };
  const [first] = moved;
  const bodies = negated
    ? moved.map((own) => [complementOf(own) ?? own])
    : first?.kind === 'or' && moved.length === 1
      ? first.branches
      : [moved];
  const body = rule.body.flatMap((own) => {
    if (own === first) return atom(name, head.args, negated);
    return moved.includes(own) ? [] : own;
  });
  return {
    ...program,
    relations: [...program.relations, { name, columns: names.map((own) => types.get(own) ?? 'any'), facts: [] }],
    rules: [...program.rules.with(index, { ...rule, body }), ...bodies.map((own) => derive(head, own))],
    hints: [...program.hints, { name: 'inline', relation: name }],
  };
}

/** Soufflé inlines nothing into a relation with one of these hints, and a helper has no meaning by itself. */
const NEVER_INLINED_INTO = ['no_inline', 'no_magic', 'inline-exclude', 'magic-exclude'];

const mayHaveHelper = (rule: Rule, index: number, program: Program) =>
  mayGainAtoms(rule, index, program) &&
  !writesOf(rule).some((name) => NEVER_INLINED_INTO.some((hint) => hasHint(program, hint, name)));

const isPositive = (literal: Literal) => literal.kind === 'atom' && !literal.negated;

const isMovable = (literal: Literal): boolean =>
  literal.kind === 'or' ? literal.branches.flat().every(isMovable) : isSimple(literal) && !isPositive(literal);

function namesIn(literals: readonly Literal[]): string[] {
  const names = new Set<string>();
  walkBody(literals, { term: (term) => term.kind === 'variable' && names.add(term.name) });
  return [...names];
}

/** The literals that bind nothing, and that Soufflé can negate: those on plain terms of variables that atoms bind. */
function negatable(literals: readonly Literal[], rule: Rule, program: Program): Literal[] {
  if (mayHaveFloats(rule, program)) return [];
  const bound = rule.body
    .filter(isPositive)
    .flatMap(operandsOf)
    .flatMap((term) => (term.kind === 'variable' ? term.name : []));
  return literals.filter((literal) => {
    let isPlain = literal.kind !== 'or';
    walkBody([literal], {
      term(term) {
        if (term.kind === 'variable') isPlain &&= bound.includes(term.name);
        else isPlain &&= term.kind === 'constant' || (term.kind === 'call' && term.name !== 'range');
      },
    });
    return isPlain;
  });
}

/** The type of each variable that is a whole argument, in columns of one type that has no subtypes to choose among. */
function typesOfVariables(rule: Rule, program: Program): Map<string, Type | undefined> {
  const types = new Map<string, Type | undefined>();
  const atoms = [...headsOf(rule), ...rule.body.flatMap((own) => (own.kind === 'atom' && !own.negated ? own : []))];
  for (const { relation, args } of atoms)
    for (const [column, written] of relationOf(program, relation).columns.entries()) {
      const [arg, type] = [args[column], unaliased(written, program.types)];
      if (arg?.kind !== 'variable') continue;
      const isExact = declarationOf(type, program.types)?.kind !== 'union';
      types.set(arg.name, isExact && (!types.has(arg.name) || types.get(arg.name) === type) ? type : undefined);
    }
  return types;
}
