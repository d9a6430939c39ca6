import { writersOf } from '../../datalog/dependencies.js';
import { type Program, relationOf, type Rule } from '../../datalog/program.js';
import { headsOf, readsOf, walkBody } from '../../datalog/traverse.js';
import { declarationOf, type Type } from '../../datalog/types.js';
import { DEFAULT_BITS } from './smtlib/sorts.js';

/** A table with a bit for each row of this width is scanned in milliseconds. */
const MAX_DENSE_BITS = 24;

/** Trying every value of this many bits takes about a second. */
const MAX_ENUMERATED_BITS = 16;

const sum = (numbers: readonly number[]) => numbers.reduce((total, n) => total + n, 0);
const most = (numbers: readonly number[]) => numbers.reduce((greatest, n) => Math.max(greatest, n), 0);

/** Strings count for nothing, since no table with a column of them is dense. */
function bitsOf(type: Type, { types }: Program): number {
  const declaration = declarationOf(type, types);
  if (declaration?.kind === 'domain') return Math.log2(declaration.size);
  if (declaration?.kind === 'bitvector') return declaration.bits;
  return type === 'bool' ? 1 : type === 'unsigned' ? DEFAULT_BITS : 0;
}

const rowBits = (relation: string, program: Program) =>
  sum(relationOf(program, relation).columns.map((type) => bitsOf(type, program)));

/** µZ gives each computed argument and each binding a column that holds every value, and then filters. */
function computedBits(rule: Rule, program: Program): number {
  const atoms = [...headsOf(rule), ...readsOf(rule).map(({ atom }) => atom)];
  let count = atoms.flatMap(({ args }) => args).filter(({ kind }) => kind === 'call').length;
  walkBody(rule.body, { literal: (literal) => (count += Number(literal.kind === 'compare' && literal.op === '=')) });
  const widths = program.types.map((type) => (type.kind === 'bitvector' ? type.bits : 0));
  return program.language === 'smtlib' ? count * most([DEFAULT_BITS, ...widths]) : 0;
}

const joinedBits = (rule: Rule, program: Program) =>
  computedBits(rule, program) + sum(readsOf(rule).map(({ atom }) => rowBits(atom.relation, program)));

/** The most that one rule could measure once the rules that it reads are inlined into it. */
function afterInlining(program: Program, measure: (rule: Rule, program: Program) => number): number {
  const measured = new Map<Rule, number>();
  const ofRule = (rule: Rule): number => {
    const known = measured.get(rule);
    if (known !== undefined) return known;
    // A cycle is not unrolled.
    measured.set(rule, 0);
    const inlined = readsOf(rule).filter(({ sign }) => sign === 'positive');
    const total = measure(rule, program) + sum(inlined.map(({ atom }) => ofRelation(atom.relation)));
    measured.set(rule, total);
    return total;
  };
  const ofRelation = (name: string) => most(writersOf(program, name).map(ofRule));
  return most(program.rules.map(ofRule));
}

/** Whether every table that the program can need is small with a bit for each possible row. */
export const isNarrow = (program: Program): boolean =>
  program.relations.every(({ name }) => rowBits(name, program) <= MAX_DENSE_BITS) &&
  afterInlining(program, joinedBits) <= MAX_DENSE_BITS;

/** Whether µZ may take exponential time over the program although each rule alone is quick. */
export function mayExplode(program: Program): boolean {
  const blasted = program.hints.some(({ name }) => name === 'bit-blast');
  return afterInlining(program, blasted ? joinedBits : computedBits) > MAX_ENUMERATED_BITS;
}
