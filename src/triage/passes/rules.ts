import { isRecursive } from '../../datalog/dependencies.js';
import { mapRules } from '../../datalog/edit.js';
import {
  atom,
  constant,
  type Literal,
  type Program,
  type Rule,
  type Term,
  variable,
  WILDCARD,
} from '../../datalog/program.js';
import { UNREACHED } from '../../datalog/sizes.js';
import { readsOf, type Rewriter, rewriteRule, termsOf, variablesIn, writesOf } from '../../datalog/traverse.js';
import { distinct, isInteger, type Value } from '../../datalog/values.js';
import { ERROR } from '../../semantics/functors.js';
import { plan } from '../../semantics/plan.js';
import { singletons } from '../../semantics/shapes.js';
import { type Row, Solver } from '../../semantics/solver.js';
import { safely } from '../../semantics/unsound.js';
import { type Pass, removals, type View } from './pass.js';

/** A pass that changes one rule at a time, the last first. */
const eachRule = (variants: (rule: Rule, view: View, program: Program) => Iterable<Rule>): Pass =>
  function* (program, view) {
    for (const rule of program.rules.toReversed())
      for (const variant of variants(rule, view, program))
        yield mapRules(program, (own) => (own === rule ? variant : own));
  };

/** The rule with each of its bodies or terms in turn replaced by each of its variants. */
function* everywhere<T>(
  rule: Rule,
  through: (visit: (node: T) => T) => Rewriter,
  variants: (node: T) => Iterable<T>,
): Generator<Rule> {
  const nodes: T[] = [];
  rewriteRule(
    rule,
    through((node) => (nodes.push(node), node)),
  );
  for (const [index, node] of [...nodes.entries()].reverse())
    for (const variant of variants(node)) {
      let seen = 0;
      yield rewriteRule(
        rule,
        through((own) => (seen++ === index ? variant : own)),
      );
    }
}

const inBodies = (rule: Rule, variants: (body: readonly Literal[]) => Iterable<readonly Literal[]>) =>
  everywhere<readonly Literal[]>(rule, (body) => ({ body }), variants);
const inTerms = (rule: Rule, variants: (term: Term) => Iterable<Term>) =>
  everywhere<Term>(rule, (term) => ({ term }), variants);

const substitute = (rule: Rule, name: string, by: Term) =>
  rewriteRule(rule, { term: (term) => (term.kind === 'variable' && term.name === name ? by : term) });

export const dropLiterals = eachRule(function* (rule) {
  if (rule.kind === 'derive') for (const heads of removals(rule.heads)) if (heads.length > 0) yield { ...rule, heads };
  yield* inBodies(rule, function* (body) {
    for (const rest of removals(body)) if (rest.length > 0) yield rest;
    for (const [index, literal] of body.entries())
      if (literal.kind === 'or') for (const branch of literal.branches) yield body.toSpliced(index, 1, ...branch);
  });
});

/** Bounds above this are worth halving. Lower ones are left to the pass over values. */
const LOW_BOUND = 7;

/** Lowers the bound of a counter in a cycle, since each round costs a reference run for every later candidate. */
export const shortenCycles = eachRule(function* (rule, _view, program) {
  if (!writesOf(rule).some((name) => isRecursive(program, name))) return;
  for (const [index, literal] of rule.body.entries()) {
    if (literal.kind !== 'compare' || literal.op !== '<' || literal.right.kind !== 'constant') continue;
    const { value } = literal.right;
    const bound = isInteger(value) ? Number(value.text) : 0;
    if (!isInteger(value) || bound <= LOW_BOUND || bound > UNREACHED) continue;
    for (const lower of new Set([LOW_BOUND, bound / 2, (bound * 7) / 8].map(Math.floor))) {
      const right = constant({ ...value, text: String(lower) });
      yield { ...rule, body: rule.body.with(index, { ...literal, right }) };
    }
  }
});

/** Puts the other side of `x = term` wherever `x` stands. */
export const dropEquations = eachRule(function* (rule) {
  for (const [index, literal] of rule.body.entries()) {
    if (literal.kind !== 'compare' || literal.op !== '=') continue;
    const [left, right] =
      literal.left.kind === 'variable' ? [literal.left, literal.right] : [literal.right, literal.left];
    if (
      left.kind !== 'variable' ||
      right.kind === 'aggregate' ||
      variablesIn([right]).includes(left.name) ||
      rule.body.length === 1
    )
      continue;
    yield substitute({ ...rule, body: rule.body.toSpliced(index, 1) }, left.name, right);
  }
});

function solved(rule: Rule, { language, facts }: View): { rows: readonly Row[]; solver: Solver } {
  const solver = new Solver(language, facts, { maxRows: 2000, admits: () => true });
  const heads =
    rule.kind === 'subsume' ? [rule.dominated, rule.dominator].map(({ relation, args }) => atom(relation, args)) : [];
  // A rule that derives nothing still has values for the variables of its positive atoms.
  const atoms = rule.body.filter((literal) => literal.kind === 'atom' && !literal.negated);
  const attempts = [rule.body, atoms, atoms.slice(0, 1)].map((body) =>
    safely(() => solver.solve(plan([...heads, ...body], new Set()))),
  );
  return { rows: attempts.find((rows) => rows?.length)?.slice(0, 2) ?? [], solver };
}

function valuesOf(term: Term, { rows, solver }: ReturnType<typeof solved>): Value[] {
  const values = rows.map((row) => safely(() => solver.evaluate(term, row)));
  return distinct(values.flatMap((value) => (value && value !== ERROR ? [[value]] : []))).flat();
}

/** Drops a literal although it binds a variable, by putting a value or another variable in that one's place. */
export const dropBinders = eachRule(function* (rule, view) {
  if (rule.body.length < 2) return;
  const known = solved(rule, view);
  const namesIn = (body: readonly Literal[]) =>
    new Set(
      termsOf({ kind: 'derive', heads: [], body }).flatMap((term) => (term.kind === 'variable' ? [term.name] : [])),
    );
  for (const [index, literal] of rule.body.entries()) {
    const rest = { ...rule, body: rule.body.toSpliced(index, 1) };
    const kept = readsOf(rest).flatMap((read) => (read.sign === 'positive' ? variablesIn(read.atom.args) : []));
    const lost = [...namesIn([literal])].filter((name) => !kept.includes(name));
    const replaceAll = (by: (name: string) => Term | undefined) =>
      lost.reduce<Rule>((result, name) => substitute(result, name, by(name) ?? variable(name)), rest);
    if (lost.length === 0) continue;
    for (const other of new Set(kept.slice(0, 2))) yield replaceAll(() => variable(other));
    yield replaceAll((name) => valuesOf(variable(name), known).map(constant)[0]);
  }
});

const hasWildcardInHead = (rule: Rule) =>
  rule.kind === 'derive' && termsOf({ ...rule, body: [] }).some(({ kind }) => kind === 'wildcard');

/** An operand or its value in place of a functor, and `_` in place of a pattern or a constant. */
export const simplifyTerms = eachRule(function* (rule, view) {
  const known = solved(rule, view);
  const inAtoms = readsOf(rule).flatMap((read) => read.atom.args.map((arg) => JSON.stringify(arg)));
  const hasWildcard = view.language.constructs.includes('wildcard');
  const variants = inTerms(rule, function* (term) {
    if (term.kind === 'cast' || term.kind === 'fold') yield term.args[0];
    if (term.kind === 'pack' && !term.branch && view.language.columnTypes.includes('list'))
      for (const args of removals(term.args)) yield { ...term, args };
    if (term.kind === 'pack' && hasWildcard && view.language.constructs.includes('record'))
      for (const [at, field] of term.args.entries())
        if (field.kind !== 'wildcard' && variablesIn([field]).every((name) => singletons(rule).includes(name)))
          yield { ...term, args: term.args.with(at, WILDCARD) };
    if (term.kind === 'call') {
      const signatures = view.language.functors.filter(({ name }) => name === term.name);
      yield* term.args.filter((_, at) => signatures.some(({ args, result }) => args[at] === result));
      yield* valuesOf(term, known).map(constant);
    }
    if (hasWildcard && term.kind !== 'wildcard' && inAtoms.includes(JSON.stringify(term))) {
      if (term.kind !== 'variable' || singletons(rule).includes(term.name)) yield WILDCARD;
    }
  });
  // A head may spell the same term as an atom, and no engine takes `_` there.
  for (const variant of variants) if (!hasWildcardInHead(variant)) yield variant;
});

/** A variable in place of an expression in a head. */
export const plainHeads = eachRule(function* (rule) {
  if (rule.kind !== 'derive') return;
  const names = new Set(readsOf(rule).flatMap((read) => (read.sign === 'positive' ? variablesIn(read.atom.args) : [])));
  for (const [index, head] of rule.heads.entries())
    for (const [column, arg] of head.args.entries())
      if (arg.kind === 'call' || arg.kind === 'pack')
        for (const name of [...names].slice(0, 2))
          yield { ...rule, heads: rule.heads.with(index, { ...head, args: head.args.with(column, variable(name)) }) };
});
