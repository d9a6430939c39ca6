// A relation such as `small(x) :- x < 5.` has no tuples of its own: only its callers bind its variables.
// An engine that accepts one puts its body in the place of each call, and so do the reference programs.
import { writersOf } from '../datalog/dependencies.js';
import type { Language } from '../datalog/language.js';
import {
  type AtomLiteral,
  compare,
  COMPLEMENTS,
  constant,
  derive,
  type Derivation,
  type Literal,
  type Program,
  relationOf,
  type Rule,
  type Term,
  variable,
} from '../datalog/program.js';
import {
  hasAggregate,
  inputsOf,
  rewriteBody,
  rewriteRule,
  termsOf,
  variablesIn,
  writesOf,
} from '../datalog/traverse.js';
import { hintRuleOf } from '../semantics/hints.js';
import { bindsItsVariables } from '../semantics/preview.js';
import { Unsound } from '../semantics/unsound.js';

/** Each level of calls multiplies the terms of a rule. */
const MAX_TERMS = 5000;

/** The program without the relations that only their callers bind, whose bodies stand in for the calls. */
export function unfolded(program: Program, language: Language): Program {
  const candidates = program.hints.flatMap((hint) =>
    hintRuleOf(hint, language)?.unfolds ? (hint.relation ?? []) : [],
  );
  const name = candidates.find(
    (own) => !program.outputs.includes(own) && !writersOf(program, own).every(bindsItsVariables),
  );
  return name === undefined ? program : unfolded(unfold(name, program), language);
}

function unfold(name: string, program: Program): Program {
  const writers = writersOf(program, name);
  const { facts, equivalence, choice } = relationOf(program, name);
  const [first] = writers;
  if (equivalence || choice || writers.some((rule) => rule.kind !== 'derive' || inputsOf(rule).includes(name)))
    throw new Unsound('a variable that nothing binds', first);
  const clauses = [
    ...facts.map((tuple) => derive({ relation: name, args: tuple.map(constant) }, [])),
    ...writers.flatMap((rule) => headsIn(rule, (own) => own === name).map((head) => derive(head, rule.body))),
  ];
  const rules = program.rules.flatMap((rule): Rule[] => {
    if (inputsOf(rule).includes(name)) return [withoutCalls(rule, name, clauses)];
    if (!writesOf(rule).includes(name)) return [rule];
    const heads = headsIn(rule, (own) => own !== name);
    return heads.length > 0 ? [{ kind: 'derive', heads, body: rule.body }] : [];
  });
  return { ...program, rules, relations: program.relations.filter((relation) => relation.name !== name) };
}

const headsIn = (rule: Rule, wanted: (name: string) => boolean) =>
  rule.kind === 'derive' ? rule.heads.filter(({ relation }) => wanted(relation)) : [];

function withoutCalls(rule: Rule, name: string, clauses: readonly Derivation[]): Rule {
  const taken = new Set(variablesIn(termsOf(rule)));
  const apart = (clause: Derivation): Derivation => {
    const names = new Map<string, string>();
    for (const old of new Set(variablesIn(termsOf(clause)))) {
      let fresh = old;
      for (let n = 2; taken.has(fresh); n++) fresh = `${old}_${n}`;
      taken.add(fresh);
      names.set(old, fresh);
    }
    const term = (own: Term) => (own.kind === 'variable' ? variable(names.get(own.name) ?? own.name) : own);
    return rewriteRule(clause, { term }) as Derivation;
  };
  const replace = (literal: Literal): Literal[] => {
    if (literal.kind !== 'atom' || literal.relation !== name) return [literal];
    if (literal.negated) return clauses.flatMap((clause) => refuted(literal, apart(clause), rule));
    return anyOf(clauses.map((clause) => called(literal, apart(clause))));
  };
  const result = rewriteRule(rule, { body: (body) => body.flatMap(replace) });
  if (termsOf(result).length > MAX_TERMS)
    throw new Unsound('too long a rule once its inline relations are unfolded', rule);
  return result;
}

const anyOf = (branches: Literal[][]): Literal[] =>
  branches.length === 1 ? branches.flat() : [{ kind: 'or', branches }];

const equationsOf = ({ args }: AtomLiteral, { heads }: Derivation) =>
  (heads[0]?.args ?? []).flatMap((formal, at) => {
    const actual = args[at];
    return actual && actual.kind !== 'wildcard' ? [{ formal, actual }] : [];
  });

const called = (call: AtomLiteral, clause: Derivation): Literal[] => [
  ...equationsOf(call, clause).map(({ formal, actual }) => compare(formal, '=', actual)),
  ...clause.body,
];

/** That the clause does not hold. A negation binds nothing, so the call's arguments take the place of its variables. */
function refuted(call: AtomLiteral, clause: Derivation, caller: Rule): Literal[] {
  const given = new Map<string, Term>();
  const tests = equationsOf(call, clause).flatMap(({ formal, actual }) => {
    if (formal.kind !== 'variable' || given.has(formal.name)) return [compare(formal, '=', actual)];
    given.set(formal.name, actual);
    return [];
  });
  if (termsOf(clause).some((term) => hasAggregate(term) || (term.kind === 'variable' && !given.has(term.name))))
    throw new Unsound('a variable that nothing binds', caller);
  const term = (own: Term) => (own.kind === 'variable' ? (given.get(own.name) ?? own) : own);
  return negation(rewriteBody([...tests, ...clause.body], { term }));
}

function negation(body: readonly Literal[]): Literal[] {
  if (body.length === 0) return [{ kind: 'test', name: 'false', args: [], negated: false }];
  return anyOf(
    body.map((literal): Literal[] => {
      if (literal.kind === 'or') return literal.branches.flatMap(negation);
      if (literal.kind === 'compare') return [{ ...literal, op: COMPLEMENTS[literal.op] }];
      if (literal.kind === 'member') throw new Unsound('a variable that nothing binds');
      return [{ ...literal, negated: !literal.negated }];
    }),
  );
}
