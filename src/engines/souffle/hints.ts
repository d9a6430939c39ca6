import { isRecursive, writersOf } from '../../datalog/dependencies.js';
import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program, Relation } from '../../datalog/program.js';
import { canInline } from './inlining.js';
import { OPTIONAL_PASSES } from './passes.js';
import { canPlan, drawPlan, isPlanned, PLAN } from './plans.js';
import { hasHint, usedTypes } from './lookup.js';

const STRUCTURES = ['btree', 'brie', 'btree_delete'];
/** From 2 to 99. */
export const THREADS = /^([2-9]|[1-9]\d)$/;
/** The heuristics by which Soufflé orders a rule's atoms. */
export const JOIN_ORDERS: readonly string[] = [
  'strict',
  'all-bound',
  'naive',
  'max-bound',
  'delta-max-bound',
  'max-ratio',
  'least-free',
  'least-free-vars',
  'input',
];
/** The interpreter's widest relation has 22 columns, and provenance takes two. */
const MAX_PROVENANCE_ARITY = 20;
const MAX_ADORNED_ARITY = 6;

function onRelation(
  name: string,
  chance: number,
  allows: (relation: Relation, program: Program) => boolean = () => true,
): HintRule {
  return {
    name,
    scope: 'relation',
    chance,
    isHarmless: ({ relation, rule, value }) => relation !== undefined && rule === undefined && value === undefined,
    allows(hint, program) {
      if (hint.value !== undefined || hint.rule !== undefined) return false;
      const relation = program.relations.find((candidate) => candidate.name === hint.relation);
      return relation !== undefined && !hasHint(program, name, relation.name) && allows(relation, program);
    },
  };
}

function option(name: string, chance: number, allows: HintRule['allows']): HintRule {
  return {
    name,
    scope: 'program',
    chance,
    allows: (hint, program) => hint.relation === undefined && hint.rule === undefined && allows(hint, program),
  };
}

const once = (hint: Hint, program: Program) => !hasHint(program, hint.name);
const flag = (hint: Hint, program: Program) => hint.value === undefined && once(hint, program);

const isSubsumed = ({ name }: Relation, program: Program) =>
  writersOf(program, name).some(({ kind }) => kind === 'subsume');

/** `eqrel` is a structure too, and a relation has only one. */
const hasNoStructure = ({ name, equivalence }: Relation, program: Program) =>
  !equivalence && !STRUCTURES.some((structure) => hasHint(program, structure, name));

const cannotDelete = (relation: Relation, program: Program) =>
  hasNoStructure(relation, program) && !isSubsumed(relation, program);

/** Soufflé's provenance translation has no subsumption, choice or algebraic data types. */
const supportsProvenance = (program: Program) =>
  program.rules.every(({ kind }) => kind === 'derive') &&
  program.relations.every(({ choice, columns }) => !choice?.length && columns.length <= MAX_PROVENANCE_ARITY) &&
  usedTypes(program).every(({ kind }) => kind !== 'adt');

/** Magic sets may copy a recursive relation once for each set of its columns, which on a wide one looks like a hang. */
const canAdorn = (program: Program) =>
  program.relations.every(({ name, columns }) => columns.length <= MAX_ADORNED_ARITY || !isRecursive(program, name));

/** The scheduler's time doubles with each atom of a rule, and inlining adds many. It crashes on any subsumption. */
const canSchedule = (program: Program) =>
  !hasHint(program, 'inline') && !hasHint(program, 'profile') && program.rules.every(({ kind }) => kind === 'derive');

export const HINTS: readonly HintRule[] = [
  {
    ...onRelation(
      'inline',
      0.45,
      // A subsumption reads its own relation, a cycle that Soufflé would go on inlining for ever.
      (relation, program) =>
        !hasHint(program, 'input', relation.name) &&
        !hasHint(program, 'auto-schedule') &&
        !isSubsumed(relation, program) &&
        // An inlined relation has no tuples to choose among.
        !relation.choice &&
        !isPlanned(program, relation.name) &&
        canInline(program, relation.name),
    ),
    chanceOnFacts: 0.1,
    unfolds: true,
  },
  onRelation('no_inline', 0.15),
  onRelation('magic', 0.35, (_, program) => canAdorn(program)),
  // It keeps the inliner out of a relation too.
  { ...onRelation('no_magic', 0.15), family: 'no_inline' },
  { ...onRelation('magic-exclude', 0.1), family: 'no_inline' },
  {
    ...onRelation('inline-exclude', 0.3, ({ name }, program) => hasHint(program, 'inline', name)),
    family: 'no_inline',
  },
  onRelation('btree', 0.2, cannotDelete),
  onRelation('brie', 0.3, cannotDelete),
  onRelation(
    'btree_delete',
    0.2,
    (relation, program) => relation.columns.length > 0 && hasNoStructure(relation, program),
  ),
  onRelation('input', 0.3, ({ name }, program) => !hasHint(program, 'inline', name)),
  { ...onRelation('magic-listed', 0.3, (_, program) => canAdorn(program)), family: 'magic' },
  {
    name: 'plan',
    scope: 'rule',
    chance: 0.6,
    value({ rule = -1 }, program, random) {
      const target = program.rules[rule];
      return target ? drawPlan(target, program, random) : '';
    },
    isHarmless: ({ relation, value = '' }) => relation === undefined && PLAN.test(value),
    allows({ relation, rule = -1, value = '' }, program) {
      const target = program.rules[rule];
      if (!target || relation !== undefined || program.hints.some((hint) => hint.name === 'plan' && hint.rule === rule))
        return false;
      return canPlan(target, value, program);
    },
  },
  { ...option('magic-transform', 0.4, (hint, program) => flag(hint, program) && canAdorn(program)), family: 'magic' },
  {
    ...option('threads', 0.33, (hint, program) => THREADS.test(hint.value ?? '') && once(hint, program)),
    value: (_hint, _program, random) => random.pick(['2', '3', '4', '8']),
  },
  {
    ...option('join-order', 0.4, (hint, program) => JOIN_ORDERS.includes(hint.value ?? '') && once(hint, program)),
    value: (_hint, _program, random) => random.pick(JOIN_ORDERS),
  },
  {
    ...option(
      'disable-transformers',
      0.4,
      ({ value = '' }, program) =>
        OPTIONAL_PASSES.includes(value) && !program.hints.some((hint) => hint.value === value),
    ),
    value: (_hint, _program, random) => random.pick(OPTIONAL_PASSES),
  },
  // It takes two runs, so it is drawn less often than the other options.
  option('auto-schedule', 0.06, (hint, program) => flag(hint, program) && canSchedule(program)),
  // The interpreter has code of its own for a run that counts its steps.
  option('profile', 0.1, (hint, program) => flag(hint, program) && !hasHint(program, 'auto-schedule')),
  option('provenance', 0.33, (hint, program) => flag(hint, program) && supportsProvenance(program)),
  { ...option('compiled', 1, flag), slow: true },
];
