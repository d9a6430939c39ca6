import { memoized } from '../../datalog/collections.js';
import { downstream } from '../../datalog/dependencies.js';
import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program, Relation, Rule } from '../../datalog/program.js';
import { inputsOf, termsOf, writesOf } from '../../datalog/traverse.js';
import { lacks } from './spelling.js';

/** The family of hints that make the engine pass through other facts before it reaches the program's. */
const INCREMENTAL = 'incremental';

const isNew = ({ name, relation }: Hint, { hints }: Program) =>
  !hints.some((other) => other.name === name && other.relation === relation);

const targetOf = (hint: Hint, { relations }: Program): Relation | undefined =>
  relations.find(({ name }) => name === hint.relation);

interface Shape extends Omit<HintRule, 'value' | 'allows'> {
  /** Every value that it may have. Default: it has none. */
  readonly values?: (hint: Hint, program: Program) => readonly string[];
  readonly fits?: (hint: Hint, program: Program) => boolean;
}

function hintRule({ values, fits = () => true, ...rule }: Shape): HintRule {
  const knowsValue = (hint: Hint, program: Program) =>
    values ? values(hint, program).includes(hint.value ?? '') : hint.value === undefined;
  const allows: HintRule['allows'] = (hint, program) =>
    isNew(hint, program) && knowsValue(hint, program) && fits(hint, program);
  if (!values) return { ...rule, allows };
  const value: HintRule['value'] = (hint, program, random) => {
    const choices = values(hint, program);
    return choices.length > 0 ? random.pick(choices) : '';
  };
  return { ...rule, allows, value };
}

const hasFactsToChange = (hint: Hint, program: Program) =>
  Boolean(targetOf(hint, program)?.facts.length) && alwaysEnds(program.rules);

export const HINTS: readonly HintRule[] = [
  hintRule({ name: 'reverse-facts', scope: 'program', chance: 0.3 }),
  hintRule({
    name: 'transactions',
    family: INCREMENTAL,
    scope: 'program',
    chance: 0.5,
    values: () => ['2', '3', '8'],
    fits: (_, program) => alwaysEnds(program.rules),
  }),
  hintRule({ name: 'reinsert-facts', family: INCREMENTAL, scope: 'relation', chance: 0.3, fits: hasFactsToChange }),
  hintRule({ name: 'transient-facts', family: INCREMENTAL, scope: 'relation', chance: 0.3, fits: hasFactsToChange }),
  hintRule({
    name: 'index',
    scope: 'relation',
    chance: 0.1,
    values: (hint, program) => Object.keys(targetOf(hint, program)?.columns ?? []),
  }),
  hintRule({ name: 'workers', scope: 'program', chance: 0.3, values: () => ['2', '3', '4'] }),
  hintRule({ name: 'output-internal-relations', scope: 'program', chance: 0.1 }),
];

export const isIncremental = ({ name }: Hint): boolean =>
  HINTS.some((rule) => rule.name === name && rule.family === INCREMENTAL);

export function optionsOf(hints: readonly Hint[]): string[] {
  return hints.flatMap(({ name, value }) => {
    if (!HINTS.some((rule) => rule.name === name)) lacks(`hint ${name}`);
    if (name === 'workers') return [`--workers=${value ?? 1}`];
    return name === 'output-internal-relations' ? [`--${name}`] : [];
  });
}

/** Whether the rules reach a fixpoint on any facts, as they do if no cycle computes new values. */
const alwaysEnds = memoized((rules: readonly Rule[]): boolean => {
  const computes = (rule: Rule) => termsOf(rule).some(({ kind }) => kind === 'call');
  const feedsItself = (rule: Rule) => {
    const after = downstream({ rules }, writesOf(rule));
    return inputsOf(rule).some((name) => after.has(name));
  };
  return !rules.some((rule) => computes(rule) && feedsItself(rule));
});
