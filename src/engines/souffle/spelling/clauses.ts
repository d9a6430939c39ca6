// Other ways of writing one rule. Each is sound for any rule, since reduction changes a rule under its hints.
import { isRecursive } from '../../../datalog/dependencies.js';
import {
  atom,
  call,
  type Comparator,
  compare,
  type Literal,
  type Program,
  relationOf,
  type Rule,
  type Term,
  variable,
} from '../../../datalog/program.js';
import {
  headsOf,
  inputsOf,
  rewriteRule,
  rewriteTerm,
  termsOf,
  variablesIn,
  walkBody,
  writesOf,
} from '../../../datalog/traverse.js';
import { rootOf } from '../../../datalog/types.js';
import { hasHint, wordsOf } from '../lookup.js';

export interface Rewriting {
  /** The values that its hint may have. */
  readonly values: readonly string[];
  rewrite(rule: Rule, value: string, program: Program, index: number): Rule;
}

/** Names like those that an engine makes up by adding to a variable's name. */
const SIMILAR_NAMES = ['x', 'x0', 'x_0', 'x1', 'x_1', 'x_w', '_x', 'x00', 'X'];

const namesIn = (rule: Rule) => termsOf(rule).flatMap((term) => (term.kind === 'variable' ? [term.name] : []));

const renaming = (names: ReadonlyMap<string, string>) => ({
  term: (term: Term) => (term.kind === 'variable' ? { ...term, name: names.get(term.name) ?? term.name } : term),
});

function renameVariables(rule: Rule, value: string): Rule {
  const names = [...new Set(namesIn(rule))];
  const others = value === 'rotated' ? rotated(names) : SIMILAR_NAMES;
  return rewriteRule(rule, renaming(new Map(names.map((name, index) => [name, others[index] ?? `x${index}`]))));
}

const rotated = <T>(items: readonly T[]): T[] => [...items.slice(1), ...items.slice(0, 1)];

/** Gives the variables that are local to different aggregates the same names, where they have the same type. */
function shareNames(rule: Rule, _value: string, program: Program): Rule {
  const nests = (term: Term) => term.kind === 'aggregate' && aggregatesIn(term.body, term.args) > 0;
  if (termsOf(rule).some(nests)) return rule;
  const all = namesIn(rule);
  const count = (names: readonly string[], name: string) => names.filter((other) => other === name).length;
  const earlier = new Map<string, string>();
  return rewriteRule(rule, {
    term(term) {
      if (term.kind !== 'aggregate') return term;
      const own = variablesIn([term]);
      const locals = [...columnsOfVariables(term.body, program)].filter(
        ([name]) => count(own, name) === count(all, name),
      );
      const names = new Map<string, string>();
      for (const [name, type] of locals) {
        const free = [...earlier].find(([other, its]) => its === type && ![...names.values()].includes(other));
        names.set(name, free?.[0] ?? name);
        if (!free) earlier.set(name, type);
      }
      return rewriteTerm(term, renaming(names));
    },
  });
}

function aggregatesIn(body: readonly Literal[], args: readonly Term[] = []): number {
  let count = 0;
  walkBody([...body, atom('', args)], { term: (term) => (count += Number(term.kind === 'aggregate')) });
  return count;
}

/** For each variable that is a whole argument of an atom, the types of those columns. */
function columnsOfVariables(body: readonly Literal[], program: Program): Map<string, string> {
  const types = new Map<string, string>();
  for (const literal of body) {
    if (literal.kind !== 'atom') continue;
    const { columns } = relationOf(program, literal.relation);
    for (const [index, arg] of literal.args.entries())
      if (arg.kind === 'variable') types.set(arg.name, `${types.get(arg.name) ?? ''} ${columns[index] ?? ''}`);
  }
  return types;
}

/** A plan counts the atoms, and inlining would multiply the clauses past the bound that its hint keeps. */
export const mayGainAtoms = (rule: Rule, index: number, program: Program): boolean =>
  wordsOf(program, 'plan', index).length === 0 &&
  ![...writesOf(rule), ...inputsOf(rule)].some((name) => hasHint(program, 'inline', name));

/**
 * Two values are equal just where their `ord` is, unless they are floats. The number itself has no one right value.
 * A variable that two columns share becomes two, and an inequality between two variables compares their `ord`.
 */
function compareByOrd(rule: Rule, _value: string, program: Program, index: number): Rule {
  // Under a negation, Soufflé cannot inline a rule that has a further variable.
  if (rule.kind !== 'derive' || !mayGainAtoms(rule, index, program)) return rule;
  const places = rule.body.flatMap((literal) =>
    literal.kind === 'atom' && !literal.negated
      ? relationOf(program, literal.relation).columns.flatMap((type, column) => {
          const arg = literal.args[column];
          return arg?.kind === 'variable' && rootOf(type, program.types) !== 'float'
            ? { literal, column, arg, type }
            : [];
        })
      : [],
  );
  const isPlaced = (term: Term) => term.kind === 'variable' && places.some(({ arg }) => arg.name === term.name);
  const byOrd = (left: Term, op: Comparator, right: Term) => compare(call('ord', left), op, call('ord', right));
  const body = rule.body.map((own) =>
    own.kind === 'compare' && own.op === '!=' && isPlaced(own.left) && isPlaced(own.right)
      ? byOrd(own.left, own.op, own.right)
      : own,
  );
  const shared = places.find(({ arg, type }, at) =>
    places.slice(0, at).some((other) => other.arg.name === arg.name && other.type === type),
  );
  if (!shared) return { ...rule, body };
  const { literal, column, arg } = shared;
  let name = `${arg.name}2`;
  while (namesIn(rule).includes(name)) name += '2';
  const twin = variable(name);
  const parted = body.map((own) => (own === literal ? { ...literal, args: literal.args.with(column, twin) } : own));
  return { ...rule, body: [...parted, byOrd(arg, '=', twin)] };
}

/** The two atoms of a subsumption's head hold in its body, so they may be repeated there too. */
function repeatLiteral(rule: Rule, value: string, program: Program, index: number): Rule {
  if (!mayGainAtoms(rule, index, program)) return rule;
  // In a cycle, a tuple is tested for subsumption before the relation that the body reads holds it.
  const repeatsHeads = rule.kind === 'subsume' && !isRecursive(program, rule.dominated.relation);
  const heads = repeatsHeads ? headsOf(rule).map(({ relation, args }) => atom(relation, args)) : [];
  const literals = [...heads, ...rule.body].filter((own) => own.kind !== 'or' && aggregatesIn([own]) === 0);
  const repeated = literals[Number(value) % literals.length];
  return repeated ? { ...rule, body: [...rule.body, repeated] } : rule;
}

/** By the name of the hint, in the order in which they apply. */
export const REWRITINGS: ReadonlyMap<string, Rewriting> = new Map<string, Rewriting>([
  ['equality-by-ord', { values: ['variables'], rewrite: compareByOrd }],
  ['shared-names', { values: ['aggregates'], rewrite: shareNames }],
  ['variable-names', { values: ['rotated', 'similar'], rewrite: renameVariables }],
  ['repeated-literal', { values: ['0', '1', '2', '3'], rewrite: repeatLiteral }],
  [
    'literal-order',
    {
      values: ['reversed', 'rotated'],
      rewrite: (rule, value) =>
        rewriteRule(rule, { body: (body) => (value === 'rotated' ? rotated(body) : body.toReversed()) }),
    },
  ],
]);

/** One of the program's rules, as its hints have it written. */
export function respelled(rule: Rule, index: number, program: Program): Rule {
  const hints = program.hints.filter((hint) => hint.rule === index);
  let result = rule;
  for (const [name, rewriting] of REWRITINGS) {
    const value = hints.find((hint) => hint.name === name)?.value;
    if (value !== undefined && rewriting.values.includes(value))
      result = rewriting.rewrite(result, value, program, index);
  }
  return result;
}
