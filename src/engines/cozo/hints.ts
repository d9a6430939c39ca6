import { readersOf, writersOf } from '../../datalog/dependencies.js';
import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program, Relation } from '../../datalog/program.js';
import { headsOf } from '../../datalog/traverse.js';
import { distinct } from '../../datalog/values.js';
import { ROUNDING_FOLDS } from './functions.js';
import { NUMERALS } from './numerals.js';

/** Past this, one rule for each fact is slow to parse and to read. */
const MAX_FACTS_AS_RULES = 20;

/** The hints that make an input a stored relation. */
export const STORING: readonly string[] = ['stored', 'index', 'named-fields'];

/** Whether an aggregation that follows the order of the rows reads the relation. */
function isOrdered(program: Program, name: string): boolean {
  const heads = readersOf(program, name).flatMap(headsOf);
  return heads.some(({ args }) => args.some((arg) => arg.kind === 'fold' && ROUNDING_FOLDS.has(arg.name)));
}

/** The hint's relation, if it has no rules, and no other hint that `suits` refuses. */
function inputOf(hint: Hint, program: Program, suits: (other: Hint) => boolean): Relation | undefined {
  if (program.hints.some((other) => other.relation === hint.relation && !suits(other))) return undefined;
  return program.relations.find(({ name }) => name === hint.relation && writersOf(program, name).length === 0);
}

/** Storing costs a write, which tests nothing unless a rule reads the relation. */
function storableOf(hint: Hint, program: Program): Relation | undefined {
  const suits = ({ name, value }: Hint) =>
    STORING.includes(name) && (hint.name !== name || (name === 'index' && hint.value !== value));
  return readersOf(program, hint.relation ?? '').length > 0 ? inputOf(hint, program, suits) : undefined;
}

/** A stored relation keeps one row for each key, so the first `count` columns must tell its facts apart. */
function isKey({ columns, facts }: Relation, count: number): boolean {
  if (count >= columns.length) return count === columns.length;
  return distinct(facts.map((fact) => fact.slice(0, count))).length === facts.length;
}

/** The positions in the value of an `index` hint. */
export const indexColumns = (hint: Hint): number[] => (hint.value ?? '').split(',').map(Number);

export const NO_MAGIC: Hint = { name: 'no-magic' };
export const NO_MAGIC_OPTION = ':disable_magic_rewrite true';

export const HINTS: readonly HintRule[] = [
  {
    name: NO_MAGIC.name,
    scope: 'program',
    chance: 0.15,
    allows: (hint, program) => hint.value === undefined && !program.hints.some(({ name }) => name === hint.name),
  },
  {
    // The value is the number of key columns.
    name: 'stored',
    scope: 'relation',
    chance: 0.3,
    value(hint, program, random) {
      const relation = storableOf(hint, program);
      const counts = relation?.columns.map((_, position) => position + 1).filter((count) => isKey(relation, count));
      return counts?.length ? String(random.pick(counts)) : '';
    },
    allows(hint, program) {
      const relation = storableOf(hint, program);
      return relation !== undefined && /^[1-9]\d*$/.test(hint.value ?? '') && isKey(relation, Number(hint.value));
    },
  },
  {
    // The value lists the positions of the indexed columns, such as `2,0`. It implies `stored`.
    name: 'index',
    scope: 'relation',
    chance: 0.25,
    value(hint, program, random) {
      const positions = random.shuffle(storableOf(hint, program)?.columns.map((_, position) => position) ?? []);
      return positions.slice(0, random.int(1, Math.max(1, positions.length))).join(',');
    },
    allows(hint, program) {
      const relation = storableOf(hint, program);
      if (!relation || isOrdered(program, relation.name) || !/^\d+(,\d+)*$/.test(hint.value ?? '')) return false;
      const positions = indexColumns(hint);
      return new Set(positions).size === positions.length && positions.every((at) => at < relation.columns.length);
    },
  },
  {
    // A constant rule gets a stratum of its own, which magic sets and semi-naive evaluation never cross.
    name: 'facts-as-rules',
    scope: 'relation',
    chance: 0.25,
    allows(hint, program) {
      const count = inputOf(hint, program, () => false)?.facts.length ?? 0;
      return count > 0 && count <= MAX_FACTS_AS_RULES && hint.value === undefined;
    },
  },
  {
    // Rules read the relation as `*r{c1: y, c0: x}`. It implies `stored`.
    name: 'named-fields',
    scope: 'relation',
    chance: 0.15,
    spelling: true,
    allows: (hint, program) => hint.value === undefined && storableOf(hint, program) !== undefined,
  },
  NUMERALS,
];
