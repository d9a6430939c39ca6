import type { Facts } from '../datalog/program.js';
import { constantsOf } from '../datalog/traverse.js';
import type { Value } from '../datalog/values.js';
import type { Context } from '../oracle/evaluation.js';
import { type Failure, sameRows } from '../oracle/failure.js';
import { compare, evaluateAll, expectedOf, type Verdict, verdictOf } from '../oracle/verdict.js';
import { hasSlowHint } from '../semantics/hints.js';
import type { Case, Exchange, Kind } from './finding.js';
import { messageFor } from './message.js';

/** A timeout counts as a hang only if it recurs with this many times the limit. */
export const HANG_PATIENCE = 10;

/** A reduced case has far fewer. */
const MAX_VALUES = 10_000;

export type Judgement = Verdict & {
  readonly facts: Facts;
  readonly references: readonly Exchange[];
  /** The values that the case holds or computes. */
  readonly values: readonly Value[];
};

export type Failing = Judgement & { kind: 'fails' };

/** Gives a case a fresh oracle, and runs it. */
export async function judge(
  { program, engineArgs, expected }: Case,
  context: Context,
  patience = 1,
): Promise<Judgement> {
  const seen = [...program.relations.flatMap(({ facts }) => facts.flat()), ...program.rules.flatMap(constantsOf)];
  const see = (value: Value) => seen.length >= MAX_VALUES || seen.push(value) > 0;
  try {
    const stable = expected ? undefined : await evaluateAll(program, { ...context, admits: see });
    const facts =
      stable?.facts ??
      new Map(
        program.relations.map(({ name, facts: own }) => [
          name,
          program.outputs.includes(name) ? (expected ?? []) : own,
        ]),
      );
    const verdict = await compare(program, facts, context.runner.with({ patience }), engineArgs);
    return { ...verdict, facts, values: seen, references: [...(stable?.references.values() ?? [])] };
  } catch (error) {
    return { ...verdictOf(error), facts: new Map(), values: seen, references: [] };
  }
}

export const kindOf = ({ kind }: Failure): Kind => (kind === 'refusal' ? 'error' : kind);

/** The same kind of failure, with the same message if it has one. */
const isLike = (a: Failure, b: Failure) =>
  a.kind === b.kind && withoutFile(messageFor(a)) === withoutFile(messageFor(b));

/** A change may move an assertion to another file. */
const withoutFile = (message: string | undefined) => message?.replace(/\S+\.(c|cpp|cc|h|hpp|rs)\b/g, '');

export const failsLike = (judgement: Judgement, model: Failure): judgement is Failing =>
  judgement.kind === 'fails' && isLike(judgement.failure, model);

/** Runs the whole program alone. That is enough to tell a crash or an error, which needs no oracle. */
export async function breaksLike({ program, engineArgs }: Case, model: Failure, { runner }: Context): Promise<boolean> {
  const verdict = await compare(program, new Map(), runner, engineArgs);
  return verdict.kind === 'fails' && isLike(verdict.failure, model);
}

export const needsOracle = ({ kind }: Failure): boolean => kind === 'mismatch' || kind === 'hang';

/** The case's judgement, if it fails like the model. Most candidates do not, and are spared the oracle if they can be. */
export async function retry(subject: Case, model: Failure, context: Context): Promise<Failing | undefined> {
  const isQuick = !needsOracle(model) && !hasSlowHint(subject.program, context.runner.languageOf(subject.program));
  if (isQuick && !(await breaksLike(subject, model, context))) return undefined;
  const judgement = await judge(subject, context);
  return failsLike(judgement, model) ? judgement : undefined;
}

/** Two builds go wrong on one case in just the same way. */
export function failsIdentically(other: Judgement, model: Failing): boolean {
  if (!failsLike(other, model.failure)) return false;
  const [a, b] = [other.failure, model.failure];
  if (a.answer.kind !== 'rows' || b.answer.kind !== 'rows') return a.answer.kind === b.answer.kind;
  return (
    sameRows(a.answer.rows, b.answer.rows) &&
    sameRows(expectedOf(a.program, other.facts), expectedOf(b.program, model.facts))
  );
}

export const patienceFor = (kind: Failure['kind']): number => (kind === 'hang' ? HANG_PATIENCE : 1);
