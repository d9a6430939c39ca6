import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import { constantsOf, inputsOf, isFolding, writesOf } from '../datalog/traverse.js';
import { distinct, type Tuple, type Value } from '../datalog/values.js';
import { hasQuirk } from '../semantics/features.js';
import { preview } from '../semantics/preview.js';
import { isComplete, Solver } from '../semantics/solver.js';
import { safely } from '../semantics/unsound.js';
import { SMALL } from './verdict.js';

/**
 * What crossrule's own solver derives for the first output of a plain one-rule program, if it can
 * compute all of it. This is an opinion and no oracle: it counts only where the base build agrees.
 */
export function opinionOn(program: Program, language: Language): Tuple[] | undefined {
  const { rules, relations, outputs } = program;
  const [rule, ...others] = rules;
  const [output = ''] = outputs;
  if (rule?.kind !== 'derive' || others.length > 0 || isFolding(rule)) return undefined;
  if (relations.some(({ equivalence, choice }) => equivalence ?? choice)) return undefined;
  if (inputsOf(rule).some((name) => writesOf(rule).includes(name))) return undefined;

  const facts = new Map(relations.map(({ name, facts: own }) => [name, own]));
  const values: Value[] = [...[...facts.values()].flat(2), ...constantsOf(rule)];
  const solver = new Solver(language, facts, { maxRows: SMALL.maxRows, admits: (value) => values.push(value) > 0 });
  const rows = safely(() => preview(rule, solver));
  if (!rows || solver.guessed || solver.metError) return undefined;
  if (hasQuirk(values, language)) return undefined;
  const derived = rows.flatMap((heads) => heads.filter((_, at) => rule.heads[at]?.relation === output));
  return derived.every(isComplete) ? distinct([...(facts.get(output) ?? []), ...derived]) : undefined;
}
