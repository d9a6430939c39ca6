import { isDeepStrictEqual } from 'node:util';
import { memoized } from '../datalog/collections.js';
import { writersOf } from '../datalog/dependencies.js';
import { type Literal, type Program, relationOf, type Rule, type Term } from '../datalog/program.js';
import { inputsOf, readsOf, repeatsVariable, termsOf, variablesIn } from '../datalog/traverse.js';

const isVariable = (term: Term) => term.kind === 'variable';

/** A body's atoms and the kinds of its other literals, which near copies share. */
const outlineOf = memoized(({ body }: Rule) => body.map((l) => (l.kind === 'atom' ? l.relation : `#${l.kind}`)).join());

/** The variables that occur just once. */
export function singletons(rule: Rule): string[] {
  const names = termsOf(rule).flatMap((term) => (term.kind === 'variable' ? [term.name] : []));
  return names.filter((name) => names.indexOf(name) === names.lastIndexOf(name));
}

/** The relation that a rule copies whole, column by column. */
export function copiedBy(rule: Rule): string | undefined {
  const [only, ...rest] = rule.body;
  if (rule.kind !== 'derive' || rule.heads.length > 1 || only?.kind !== 'atom' || only.negated) return undefined;
  const isWhole = rest.length === 0 && only.args.every(isVariable) && !repeatsVariable(only);
  return isWhole && isDeepStrictEqual(rule.heads[0]?.args, only.args) ? only.relation : undefined;
}

const compares = (rule: Rule, test: (literal: Extract<Literal, { kind: 'compare' }>) => boolean) =>
  rule.body.some((literal) => literal.kind === 'compare' && test(literal));

/** The shapes that optimisers look for, and how to tell each. */
export const SHAPES: Readonly<Record<string, (rule: Rule, program: Program) => boolean>> = {
  'copy-rule': (rule) => {
    const [only, ...rest] = rule.body;
    if (rule.kind !== 'derive' || only?.kind !== 'atom' || only.negated || rest.length > 0) return false;
    const args = JSON.stringify(only.args);
    return only.args.every(isVariable) && rule.heads.some((head) => JSON.stringify(head.args) === args);
  },
  'twin-rule': (rule, { rules }) => rules.some((other) => other !== rule && outlineOf(other) === outlineOf(rule)),
  /** `p(x), !p(x)`, and its near misses. */
  contradiction: (rule) =>
    readsOf(rule).some(
      ({ atom, sign }, _, reads) =>
        sign === 'negated' && reads.some((other) => other.sign === 'positive' && other.atom.relation === atom.relation),
    ),
  'equality-chain': (rule) =>
    compares(rule, ({ op, left, right }) => op === '=' && isVariable(left) && isVariable(right)),
  'disconnected-body': (rule) => {
    const atoms = rule.body.flatMap((l) => (l.kind === 'atom' && !l.negated ? [variablesIn(l.args)] : []));
    const alone = (own: string[]) => atoms.every((other) => other === own || !own.some((name) => other.includes(name)));
    return atoms.length > 1 && atoms.some(alone);
  },
  'computed-argument': (rule) => readsOf(rule).some(({ atom }) => atom.args.some(({ kind }) => kind === 'call')),
  'unused-variable': (rule) => singletons(rule).length > 0,
  'empty-relation': (rule, program) =>
    inputsOf(rule).some((name) => relationOf(program, name).facts.length + writersOf(program, name).length === 0),
  'range-scan': (rule) =>
    compares(
      rule,
      ({ op, left, right }) =>
        /[<>]/.test(op) && [left, right].some(isVariable) && [left, right].some(({ kind }) => kind === 'constant'),
    ),
};
