import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program, Relation, Rule } from '../../datalog/program.js';
import { headsOf, inputsOf, writesOf } from '../../datalog/traverse.js';
import { distinct } from '../../datalog/values.js';
import { ROUNDING_FOLDS } from './functions.js';

/** Past this, one rule for each fact is slow to parse and to read. */
const MAX_FACTS_AS_RULES = 20;

interface Uses {
  readonly written: ReadonlySet<string>;
  readonly read: ReadonlySet<string>;
  /** Read by an aggregation whose result may follow the order of the rows. */
  readonly ordered: ReadonlySet<string>;
}

const knownUses = new WeakMap<readonly Rule[], Uses>();

function usesOf({ rules }: Program): Uses {
  let uses = knownUses.get(rules);
  if (!uses) {
    const rounds = (rule: Rule) =>
      headsOf(rule).some(({ args }) => args.some((arg) => arg.kind === 'fold' && ROUNDING_FOLDS.has(arg.name)));
    uses = {
      written: new Set(rules.flatMap(writesOf)),
      read: new Set(rules.flatMap(inputsOf)),
      ordered: new Set(rules.filter(rounds).flatMap(inputsOf)),
    };
    knownUses.set(rules, uses);
  }
  return uses;
}

const targetOf = (hint: Hint, program: Program): Relation | undefined =>
  program.relations.find(({ name }) => name === hint.relation);

const hintsBeside = (hint: Hint, program: Program): Hint[] =>
  program.hints.filter(({ relation }) => relation === hint.relation);

/** A stored relation keeps one row for each key, so the first `count` columns must tell its facts apart. */
function isKey({ columns, facts }: Relation, count: number): boolean {
  if (count >= columns.length) return count === columns.length;
  return distinct(facts.map((fact) => fact.slice(0, count))).length === facts.length;
}

/** The positions in the value of an `index` hint. */
export const indexColumns = (hint: Hint): number[] => (hint.value ?? '').split(',').map(Number);

export const NO_MAGIC: Hint = { name: 'no-magic' };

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
      const relation = targetOf(hint, program);
      const counts = relation?.columns.map((_, position) => position + 1).filter((count) => isKey(relation, count));
      return counts?.length ? String(random.pick(counts)) : '';
    },
    allows(hint, program) {
      const { written, read } = usesOf(program);
      const relation = targetOf(hint, program);
      if (!relation || written.has(relation.name) || !read.has(relation.name)) return false;
      if (!/^[1-9]\d*$/.test(hint.value ?? '')) return false;
      return hintsBeside(hint, program).length === 0 && isKey(relation, Number(hint.value));
    },
  },
  {
    // The value lists the positions of the indexed columns, such as `2,0`.
    name: 'index',
    scope: 'relation',
    chance: 0.6,
    value(hint, program, random) {
      const positions = random.shuffle(targetOf(hint, program)?.columns.map((_, position) => position) ?? []);
      return positions.slice(0, random.int(1, Math.max(1, positions.length))).join(',');
    },
    allows(hint, program) {
      const beside = hintsBeside(hint, program);
      const relation = targetOf(hint, program);
      if (!relation || !beside.some(({ name }) => name === 'stored')) return false;
      if (usesOf(program).ordered.has(relation.name) || !/^\d+(,\d+)*$/.test(hint.value ?? '')) return false;
      if (beside.some(({ name, value }) => name === hint.name && value === hint.value)) return false;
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
      const count = targetOf(hint, program)?.facts.length ?? 0;
      if (count === 0 || count > MAX_FACTS_AS_RULES || hint.value !== undefined) return false;
      return hintsBeside(hint, program).length === 0 && !usesOf(program).written.has(hint.relation ?? '');
    },
  },
];
