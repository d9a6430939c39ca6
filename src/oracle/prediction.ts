import { prune } from '../datalog/edit.js';
import type { Language } from '../datalog/language.js';
import type { Derivation, Program, Rule } from '../datalog/program.js';
import { inputsOf, isFolding, valuesOf, writesOf } from '../datalog/traverse.js';
import { distinct, sameTuples, type Tuple, type Value } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import { equivalenceClosure } from '../semantics/equivalence.js';
import { hasQuirk } from '../semantics/features.js';
import { folded } from '../semantics/folds.js';
import { activeValues } from '../semantics/inert.js';
import { preview } from '../semantics/preview.js';
import { type Bounds, isComplete, Solver } from '../semantics/solver.js';
import { undominated } from '../semantics/subsumption.js';
import { safely } from '../semantics/unsound.js';
import type { Case, Exchange } from './case.js';
import { SMALL } from './limits.js';

interface Terms extends Partial<Bounds> {
  /** A wrong prediction costs a screen only some runs, so it trusts the solver with odd values that a rule merely copies. */
  readonly isScreen?: boolean;
}

/**
 * What crossrule's own solver derives for the first output of a reference program, if it can compute
 * all of it. A prediction never makes a finding by itself.
 */
export function predict(program: Program, language: Language, bounds: Terms = {}): Tuple[] | undefined {
  const { maxRows = SMALL.maxRows, admits = () => true, isScreen } = bounds;
  const { rules, relations, outputs } = program;
  const [output = ''] = outputs;
  if (relations.some(({ choice, limit }) => choice ?? limit)) return undefined;
  const isClosure = relations.some(({ equivalence }) => equivalence);
  if (isClosure && rules.length + relations.length > 1) return undefined;

  const facts = new Map(relations.map(({ name, facts: own }) => [name, own]));
  const [rule] = rules;
  const valuesMet = () => (isScreen && rule?.kind === 'derive' ? activeValues(rule, facts) : valuesOf(program));
  const computed: Value[] = [];
  const solver = new Solver(language, facts, { maxRows, admits: (value) => computed.push(value) > 0 && admits(value) });
  const given = facts.get(output) ?? [];
  const tuples = safely(() => {
    if (isClosure) return equivalenceClosure(given, maxRows);
    // Such a rule cannot be split into steps, so only a screen asks for its answer.
    if (isScreen && rules.length > 0 && rules.every((own) => foldsInto(own, output)))
      return folded(rules, given, solver);
    if (rule?.kind === 'derive') return rules.length === 1 ? derived(rule, output, given, solver) : undefined;
    const subsumes = rule && rules.every((own) => own.kind === 'subsume' && own.dominated.relation === output);
    return subsumes ? undominated(distinct(given), rules, solver) : undefined;
  });
  if (solver.guessed || solver.metError) return undefined;
  // Builtins say how odd values compare, but the sign of a computed NaN is the platform's choice.
  const isOdd =
    isScreen && language.builtins ? computed.some(isNaNValue) : hasQuirk([...valuesMet(), ...computed], language);
  return isOdd ? undefined : tuples;
}

/** The solver's answer to a reference program, if it can predict every output. */
export function predictAnswer(program: Program, language: Language, bounds?: Bounds): Answer | undefined {
  const rows: Record<string, Tuple[]> = {};
  for (const output of program.outputs) {
    const tuples = predict({ ...program, outputs: [output] }, language, { ...bounds, isScreen: true });
    if (!tuples) return undefined;
    rows[output] = tuples;
  }
  return { kind: 'rows', rows };
}

const isNaNValue = (value: Value) => value.kind === 'float' && value.text.endsWith('NaN');

const foldsInto = (rule: Rule, output: string): rule is Derivation =>
  rule.kind === 'derive' && isFolding(rule) && writesOf(rule).join() === output && !inputsOf(rule).includes(output);

function derived(rule: Derivation, output: string, given: readonly Tuple[], solver: Solver): Tuple[] | undefined {
  if (isFolding(rule) || inputsOf(rule).some((name) => writesOf(rule).includes(name))) return undefined;
  const rows = preview(rule, solver).flatMap((heads) => heads.filter((_, at) => rule.heads[at]?.relation === output));
  return rows.every(isComplete) ? distinct([...given, ...rows]) : undefined;
}

/** A case for the base oracle, if a reference program's answer is not the one that the solver predicts. */
export function disputeOf(
  { program: reference, answer }: Exchange,
  language: Language,
  maxRows?: number,
): Case | undefined {
  if (answer.kind !== 'rows') return undefined;
  const [output = ''] = reference.outputs;
  const program = prune({ ...reference, outputs: [output] });
  const expected = predict(program, language, { maxRows });
  if (!expected || sameTuples(expected, answer.rows[output] ?? [])) return undefined;
  return { program, engineArgs: [], oracle: 'base', expected };
}
