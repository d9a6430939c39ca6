import { valuesOf } from '../datalog/traverse.js';
import { sameTuples } from '../datalog/values.js';
import { Unsound } from '../semantics/unsound.js';
import type { Case } from './case.js';
import { compare, judgementOf } from './compare.js';
import type { Harness } from './evaluation.js';
import { ReferenceFailed } from './failure.js';
import { evaluateAll } from './ire.js';
import type { Judgement, Oracle } from './oracle.js';
import { predict } from './prediction.js';
import { split } from './split-steps.js';

async function judge(subject: Case, { runner, limits }: Harness): Promise<Judgement> {
  const { program } = subject;
  const language = runner.languageOf(program);
  const [[rule], [output = '']] = [program.rules, program.outputs];
  const predicted = program.outputs.length === 1 ? predict(program, language, { maxRows: limits.maxRows }) : undefined;
  if (!predicted) throw new Unsound('an answer that the solver cannot predict');
  const facts = new Map(program.relations.map(({ name, facts: own }) => [name, name === output ? predicted : own]));
  const whole = await compare(subject, facts, runner);
  if (whole.kind !== 'fails') return whole;

  if (rule?.kind !== 'derive') throw new Unsound('a subsumption or a closure, which has no smaller steps');
  // A step holds the rows of a join, of which there may be more than any relation of the program has.
  const steps = await evaluateAll(split(rule, program, language), {
    runner,
    limits: { ...limits, maxTuples: limits.maxRows },
  });
  if (!sameTuples(steps.facts.get(output) ?? [], predicted)) throw new Unsound('steps that contradict the solver too');
  return { ...whole, references: [...steps.references.values()], values: valuesOf(program) };
}

/**
 * Compares a rule alone with the same rule in small steps, each of which runs alone. The solver only says
 * where to look: the rule fails if the engine's steps give the solver's answer and the whole rule does not.
 */
export const splitRule: Oracle = {
  judge: (subject, harness) =>
    judge(subject, harness).catch((error: unknown) =>
      judgementOf(error instanceof ReferenceFailed ? new Unsound('a step that the engine does not answer') : error),
    ),
  vary: (subject, program) => ({ ...subject, program }),
  needsBase: ({ kind }) => kind === 'refusal',
};
