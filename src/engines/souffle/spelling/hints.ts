import type { Chooser, HintRule } from '../../../datalog/language.js';
import type { Hint, Program } from '../../../datalog/program.js';
import { constantsOf } from '../../../datalog/traverse.js';
import { type FloatBits, partsOf, type Value } from '../../../datalog/values.js';
import { FILE_FORMATS } from '../fact-file.js';
import { hasHint, usedTypes } from '../lookup.js';
import { REWRITINGS } from './clauses.js';
import { COMPONENT_HINTS, TYPES_IN_COMPONENT } from './components.js';
import { CONSTANTS_AS_FACTS, withFact } from './constants.js';
import { HELPER_FORMS, INLINE_HELPER, withHelper } from './helpers.js';
import { drawList, isList, STYLES } from './numerals.js';
import { NEGATED_FORMS, RULE_SYNTAX } from './rule-syntax.js';
import { STATEMENT_SYNTAX } from './statements.js';
import { PROGRAM_COMPONENTS } from './whole-component.js';
import { AS_WRITTEN, describes, reread } from './written.js';

/** How often each rule, relation or program is respelled, in a case that has the feature. */
const CHANCES = {
  numerals: 0.5,
  rewriting: 0.4,
  helper: 0.6,
  annotations: 0.2,
  component: 0.15,
  wholeProgram: 0.5,
  fileFormat: 0.6,
};

const CLAUSE_ORDERS: readonly string[] = ['reversed', 'declarations-last'];

/** A hint that its target has at most once. */
function spelling(name: string, scope: HintRule['scope'], chance: number, accepts: HintRule['allows']): HintRule {
  const hasTarget = ({ rule, relation }: Hint, { rules, relations }: Program) => {
    if (scope === 'rule') return relation === undefined && rules[rule ?? -1] !== undefined;
    return (
      rule === undefined &&
      (scope === 'program' ? relation === undefined : relations.some((own) => own.name === relation))
    );
  };
  const isNew = ({ rule, relation }: Hint, { hints }: Program) =>
    !hints.some((own) => own.name === name && own.rule === rule && own.relation === relation);
  return {
    name,
    scope,
    chance,
    spelling: true,
    allows: (hint, program) => hasTarget(hint, program) && isNew(hint, program) && accepts(hint, program),
  };
}

/** A hint whose value is up to `most` of these words. */
const worded = (
  name: string,
  scope: HintRule['scope'],
  chance: number,
  words: readonly string[],
  most = 1,
): HintRule => ({
  ...spelling(name, scope, chance, ({ value = '' }) => value.split(' ').every((word) => words.includes(word))),
  value: (_hint, _program, random) => random.shuffle(words).slice(0, random.int(1, most)).join(' '),
});

const hasNoValue = ({ value }: Hint) => value === undefined;

/** In the order in which they are printed. */
function constantsAt({ rule, relation }: Hint, { rules, relations }: Program): readonly Value[] {
  const target = rules[rule ?? -1];
  if (target) return constantsOf(target);
  // No hint's value could list more.
  return (
    relations
      .find(({ name }) => name === relation)
      ?.facts.slice(0, 100)
      .flat()
      .flatMap(partsOf) ?? []
  );
}

const NUMERALS = STYLES.flatMap((style) =>
  (
    [
      [style.onRule, 'rule'],
      [style.onFacts, 'relation'],
    ] as const
  ).map(([name, scope]): HintRule => ({
    ...spelling(name, scope, CHANCES.numerals, ({ value = '' }) => isList(style, value)),
    family: style.onRule,
    value: (hint, program, random) => drawList(style, constantsAt(hint, program), random),
  })),
);

const CLAUSES = [...REWRITINGS].map(([name, rewriting]): HintRule => ({
  ...spelling(name, 'rule', CHANCES.rewriting, ({ value = '' }) => rewriting.values.includes(value)),
  value({ rule: index = -1 }, program, random) {
    const [rule, value] = [program.rules[index], random.pick(rewriting.values)];
    // A hint that changes nothing would count as a feature that was tested.
    return rule && JSON.stringify(rewriting.rewrite(rule, value, program, index)) !== JSON.stringify(rule) ? value : '';
  },
}));

const COMPONENTS = [
  ...COMPONENT_HINTS.map((name) => spelling(name, 'relation', CHANCES.component, hasNoValue)),
  {
    ...spelling(
      'component-types',
      'program',
      CHANCES.wholeProgram,
      ({ value = 'all' }, program) => TYPES_IN_COMPONENT.includes(value) && usedTypes(program).length > 0,
    ),
    value: (_hint: Hint, _program: Program, random: Chooser) => random.pick(TYPES_IN_COMPONENT),
  },
  worded('component-program', 'program', CHANCES.wholeProgram, PROGRAM_COMPONENTS),
].map((rule) => ({ ...rule, family: 'component' }));

/** The other ways of writing the same program. */
export const spellingHints = (bits: FloatBits): HintRule[] => [
  ...NUMERALS,
  ...CLAUSES,
  worded('rule-syntax', 'rule', CHANCES.rewriting, RULE_SYNTAX, 3),
  worded('negated-form', 'rule', CHANCES.rewriting, NEGATED_FORMS, 2),
  {
    ...worded(INLINE_HELPER, 'rule', CHANCES.helper, HELPER_FORMS),
    family: 'inline',
    value: ({ rule = -1 }, program, random) =>
      random.shuffle(HELPER_FORMS).find((form) => withHelper(program, rule, form) !== program) ?? '',
  },
  {
    ...worded(CONSTANTS_AS_FACTS, 'rule', CHANCES.rewriting, ['operands']),
    value: ({ rule = -1 }, program) => (withFact(program, rule) === program ? '' : 'operands'),
  },
  worded('clause-order', 'program', CHANCES.wholeProgram, CLAUSE_ORDERS),
  worded('statement-syntax', 'program', CHANCES.wholeProgram, STATEMENT_SYNTAX, 3),
  spelling('annotations', 'program', CHANCES.annotations, hasNoValue),
  ...COMPONENTS,
  {
    ...spelling(
      'file-format',
      'relation',
      CHANCES.fileFormat,
      ({ relation, value = '' }, program) =>
        hasHint(program, 'input', relation) && value.split(' ').every((word) => FILE_FORMATS.includes(word)),
    ),
    family: 'input',
    value: (_hint, _program, random) => random.shuffle(FILE_FORMATS).slice(0, random.int(1, 2)).join(' '),
  },
  {
    ...spelling(AS_WRITTEN, 'program', 0, (hint, program) => hint.value === String(bits) && describes(hint, program)),
    reread: (text, program) => reread(text, program, bits),
  },
];
