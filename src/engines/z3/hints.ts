import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program, Rule } from '../../datalog/program.js';
import { walkRule } from '../../datalog/traverse.js';
import { isNarrow } from './cost.js';
import { lacking } from './format.js';

/** A value of one of Z3's `fp.*` parameters that must not change the answer. */
interface Option {
  readonly name: string;
  readonly family?: string;
  readonly parameter: string;
  /** With several, the hint carries the one drawn. */
  readonly values: readonly [string, ...string[]];
  readonly chance: number;
  /** It acts only on bit-vectors or computed terms, which the Datalog format lacks. */
  readonly smtlibOnly?: boolean;
  suits?(program: Program): boolean;
}

const on = (name: string, parameter: string): Option => ({ name, parameter, values: ['true'], chance: 0.3 });
const off = (name: string, parameter: string): Option => ({ name, parameter, values: ['false'], chance: 0.3 });

/** The other `fp.xform.*` parameters are read only by Z3's other Horn solvers. */
const OPTIONS: readonly Option[] = [
  { ...off('no-inline-eager', 'xform.inline_eager'), family: 'inline' },
  { ...off('no-inline-linear', 'xform.inline_linear'), family: 'inline' },
  { ...on('inline-branch', 'xform.inline_linear_branch'), family: 'inline' },
  off('no-variable-propagation', 'xform.tail_simplifier_pve'),
  { ...off('no-compress-unbound', 'xform.compress_unbound'), family: 'unbound-compressor' },
  { ...off('no-unbound-compressor', 'datalog.unbound_compressor'), family: 'unbound-compressor' },
  { ...on('fix-unbound-vars', 'xform.fix_unbound_vars'), smtlibOnly: true },
  { ...off('no-similarity-compressor', 'datalog.similarity_compressor'), family: 'similarity-compressor' },
  {
    name: 'similarity-threshold',
    family: 'similarity-compressor',
    parameter: 'datalog.similarity_compressor_threshold',
    values: ['1', '2', '3'],
    chance: 0.5,
  },
  on('all-or-nothing-deltas', 'datalog.all_or_nothing_deltas'),
  on('widening', 'datalog.compile_with_widening'),
  { name: 'hashtable', parameter: 'datalog.default_table', values: ['hashtable'], chance: 0.3 },
  { name: 'bitvector-table', parameter: 'datalog.default_table', values: ['bitvector'], chance: 0.3, suits: isNarrow },
  {
    name: 'doc',
    parameter: 'datalog.default_relation',
    values: ['doc'],
    chance: 0.5,
    smtlibOnly: true,
    suits: ({ rules }) => rules.every(onlyEquates),
  },
  { ...on('bit-blast', 'xform.bit_blast'), smtlibOnly: true },
];

/** A `doc` relation is a difference of cubes over bits, and can be filtered only by equalities. */
function onlyEquates(rule: Rule): boolean {
  let only = true;
  walkRule(rule, {
    term: ({ kind }) => (only &&= kind !== 'call'),
    literal: (literal) =>
      (only &&= literal.kind === 'compare' ? ['=', '!='].includes(literal.op) : literal.kind !== 'test'),
  });
  return only;
}

const optionOf = (name: string) => OPTIONS.find((option) => option.name === name);

function ruleOf(option: Option): HintRule {
  const { name, family = name, parameter, values, chance } = option;
  const drawn = values.length > 1;
  return {
    name,
    family,
    scope: 'program',
    chance,
    ...(drawn && { value: (_hint, _program, random) => random.pick(values) }),
    allows: ({ value }, program) =>
      (drawn ? values.includes(value ?? '') : value === undefined) &&
      program.hints.every((other) => optionOf(other.name)?.parameter !== parameter) &&
      (option.suits?.(program) ?? true),
  };
}

export const DATALOG_HINTS = OPTIONS.filter((option) => !option.smtlibOnly).map(ruleOf);
export const SMTLIB_HINTS = OPTIONS.map(ruleOf);

/** The full name of the parameter that a hint sets, and its value. */
export function settingOf(hint: Hint): [parameter: string, value: string] {
  const { parameter, values } = optionOf(hint.name) ?? lacking(`hint ${hint.name}`);
  const value = hint.value ?? values[0];
  return values.includes(value) ? [`fp.${parameter}`, value] : lacking(`such value for ${hint.name}`);
}

/** The hint that stands for a value of an `fp.*` parameter, named without the prefix. */
export function hintFor(parameter: string, value: string): Hint | undefined {
  const option = OPTIONS.find((known) => known.parameter === parameter && known.values.includes(value));
  return option && { name: option.name, ...(option.values.length > 1 && { value }) };
}

/** The optimisations that are on by default and have a parameter of their own. */
export const SWITCHES = [
  'xform.inline_eager',
  'xform.inline_linear',
  'xform.tail_simplifier_pve',
  'datalog.unbound_compressor',
  'datalog.similarity_compressor',
];
