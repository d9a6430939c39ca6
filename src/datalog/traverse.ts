import { memoized } from './collections.js';
import type { Atom, AtomLiteral, Literal, Program, Rule, Term } from './program.js';
import { type Value, valuesIn } from './values.js';

/** The atoms before `:-`. */
export const headsOf = (rule: Rule): readonly Atom[] =>
  rule.kind === 'derive' ? rule.heads : [rule.dominated, rule.dominator];

/** The relations that a rule adds to or removes from, each once. */
export const writesOf = memoized((rule: Rule): readonly string[] => [
  ...new Set(headsOf(rule).map((head) => head.relation)),
]);

export const isFolding = (rule: Rule): boolean =>
  headsOf(rule).some((head) => head.args.some((arg) => arg.kind === 'fold'));

export const hasAggregate = (term: Term): boolean =>
  term.kind === 'aggregate' || ('args' in term && term.args.some(hasAggregate));

/** A literal's own terms, without those of any body nested in it. */
export function operandsOf(literal: Literal): readonly Term[] {
  switch (literal.kind) {
    case 'atom':
    case 'test':
      return literal.args;
    case 'compare':
      return [literal.left, literal.right];
    case 'member':
      return [literal.item, literal.list];
    case 'or':
      return [];
  }
}

/** Callbacks for a walk. `depth` counts the aggregates around the node. */
export interface Visitor {
  literal?(literal: Literal, depth: number): void;
  term?(term: Term, depth: number): void;
}

export function walkTerm(term: Term, visitor: Visitor, depth = 0): void {
  visitor.term?.(term, depth);
  const inner = term.kind === 'aggregate' ? depth + 1 : depth;
  if ('args' in term) for (const arg of term.args) walkTerm(arg, visitor, inner);
  if (term.kind === 'aggregate') walkBody(term.body, visitor, inner);
}

export function walkBody(body: readonly Literal[], visitor: Visitor, depth = 0): void {
  for (const literal of body) {
    visitor.literal?.(literal, depth);
    for (const term of operandsOf(literal)) walkTerm(term, visitor, depth);
    if (literal.kind === 'or') for (const branch of literal.branches) walkBody(branch, visitor, depth);
  }
}

export function walkRule(rule: Rule, visitor: Visitor): void {
  for (const head of headsOf(rule)) for (const arg of head.args) walkTerm(arg, visitor);
  walkBody(rule.body, visitor);
}

/** Every term of a rule, at any depth. */
export function termsOf(rule: Rule): Term[] {
  const terms: Term[] = [];
  walkRule(rule, { term: (term) => terms.push(term) });
  return terms;
}

export const constantsOf = (rule: Rule): Value[] =>
  termsOf(rule).flatMap((term) => (term.kind === 'constant' ? [term.value] : []));

/** The values that a program holds, in its facts and its rules. */
export const valuesOf = ({ relations, rules }: Program): Value[] =>
  valuesIn([...relations.map(({ facts }) => valuesIn(facts)), ...rules.map(constantsOf)]);

/** The name at each occurrence of a variable in the terms. */
export function variablesIn(terms: readonly Term[]): string[] {
  const names: string[] = [];
  for (const root of terms) walkTerm(root, { term: (term) => term.kind === 'variable' && names.push(term.name) });
  return names;
}

/** The same, without the occurrences within an aggregate. */
export function outerVariablesIn(terms: readonly Term[]): string[] {
  const names: string[] = [];
  for (const root of terms)
    walkTerm(root, { term: (term, depth) => term.kind === 'variable' && depth === 0 && names.push(term.name) });
  return names;
}

/** Whether one variable is more than one of the atom's arguments. */
export function repeatsVariable({ args }: Atom): boolean {
  const names = args.flatMap((arg) => (arg.kind === 'variable' ? [arg.name] : []));
  return new Set(names).size < names.length;
}

export interface Read {
  readonly atom: AtomLiteral;
  readonly sign: 'positive' | 'negated' | 'aggregated';
}

/** Every atom that a rule reads. The two heads of a subsumption are not among them. */
export const readsOf = memoized((rule: Rule): readonly Read[] => {
  const found: Read[] = [];
  walkRule(rule, {
    literal(atom, depth) {
      if (atom.kind !== 'atom') return;
      found.push({ atom, sign: depth > 0 ? 'aggregated' : atom.negated ? 'negated' : 'positive' });
    },
  });
  return found;
});

/** The relations that a rule reads, each once. */
export const inputsOf = memoized((rule: Rule): readonly string[] => [
  ...new Set(readsOf(rule).map(({ atom }) => atom.relation)),
]);

/** Callbacks for a bottom-up rewrite. `atom` sees heads and body atoms alike. */
export interface Rewriter {
  term?(term: Term): Term;
  atom?(atom: Atom): Atom;
  body?(body: readonly Literal[]): readonly Literal[];
}

export function rewriteTerm(term: Term, rewriter: Rewriter): Term {
  const inner = (arg: Term) => rewriteTerm(arg, rewriter);
  let result = term;
  if (term.kind === 'cast' || term.kind === 'fold') result = { ...term, args: [inner(term.args[0])] };
  if (term.kind === 'call' || term.kind === 'pack') result = { ...term, args: term.args.map(inner) };
  if (term.kind === 'aggregate')
    result = { ...term, args: term.args.map(inner), body: rewriteBody(term.body, rewriter) };
  return rewriter.term?.(result) ?? result;
}

function rewriteAtom({ relation, args }: Atom, rewriter: Rewriter): Atom {
  const result = { relation, args: args.map((arg) => rewriteTerm(arg, rewriter)) };
  return rewriter.atom?.(result) ?? result;
}

function rewriteLiteral(literal: Literal, rewriter: Rewriter): Literal {
  const inner = (term: Term) => rewriteTerm(term, rewriter);
  switch (literal.kind) {
    case 'atom':
      return { ...literal, ...rewriteAtom(literal, rewriter) };
    case 'test':
      return { ...literal, args: literal.args.map(inner) };
    case 'compare':
      return { ...literal, left: inner(literal.left), right: inner(literal.right) };
    case 'member':
      return { ...literal, item: inner(literal.item), list: inner(literal.list) };
    case 'or':
      return { ...literal, branches: literal.branches.map((branch) => rewriteBody(branch, rewriter)) };
  }
}

export function rewriteBody(body: readonly Literal[], rewriter: Rewriter): readonly Literal[] {
  const result = body.map((literal) => rewriteLiteral(literal, rewriter));
  return rewriter.body?.(result) ?? result;
}

export function rewriteRule(rule: Rule, rewriter: Rewriter): Rule {
  const head = (atom: Atom) => rewriteAtom(atom, rewriter);
  return rule.kind === 'derive'
    ? { kind: 'derive', heads: rule.heads.map(head), body: rewriteBody(rule.body, rewriter) }
    : {
        kind: 'subsume',
        dominated: head(rule.dominated),
        dominator: head(rule.dominator),
        body: rewriteBody(rule.body, rewriter),
      };
}
