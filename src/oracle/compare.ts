import { slice } from '../datalog/edit.js';
import type { Facts, Program } from '../datalog/program.js';
import { sameTuples } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import { Unsound } from '../semantics/unsound.js';
import type { Case } from './case.js';
import { Choices } from './choices.js';
import { Evaluation, NOTHING } from './evaluation.js';
import { failureOf, isTurnedDown, ReferenceFailed, type Rows, sameRows } from './failure.js';
import { LARGE } from './limits.js';
import type { Agreeing, Failing, Judgement, Unjudged } from './oracle.js';
import { nodesOf } from './precedence.js';
import { DriverFault, type Runner } from './runner.js';
import { unfolded } from './unfold.js';

/** Turns what an evaluation throws into a judgement, and throws anything else again. */
export function judgementOf(error: unknown): Failing | Unjudged {
  if (error instanceof DriverFault) return { kind: 'unjudged', reason: error.message, fault: error.detail };
  if (error instanceof Unsound) return { kind: 'unjudged', reason: error.message, rule: error.rule };
  if (error instanceof ReferenceFailed)
    return { kind: 'fails', failure: error.failure, facts: new Map(), references: [], values: [] };
  throw error;
}

export const expectedOf = ({ outputs }: Program, facts: Facts): Rows =>
  Object.fromEntries(outputs.map((name) => [name, facts.get(name) ?? []]));

/** The outputs for which an answer has other rows than the facts. An answer without rows has none. */
export const wrongOutputs = ({ outputs }: Program, answer: Answer, facts: Facts): string[] =>
  outputs.filter((name) => answer.kind === 'rows' && !sameTuples(answer.rows[name] ?? [], facts.get(name) ?? []));

/** Runs an optimized program, and compares its outputs with the facts that are expected of it. */
export async function compare(
  { program, engineArgs, oracle }: Case,
  facts: Facts,
  runner: Runner,
  switchOff?: string,
): Promise<Judgement> {
  let answer: Answer | undefined;
  try {
    answer = await runner.optimized(program, engineArgs, switchOff);
    if (oracle === 'unhinted' && isTurnedDown(answer))
      return {
        kind: 'fails',
        failure: { kind: 'error', side: 'optimized', program, answer },
        facts,
        references: [],
        values: [],
      };
    const judgement = judgeAnswer(program, answer, facts);
    const mayBeChoice = judgement.kind === 'fails' && facts.size > 0 && program.relations.some(({ choice }) => choice);
    return (mayBeChoice ? await withEnginesChoices(program, answer, runner) : undefined) ?? judgement;
  } catch (error) {
    const judgement = judgementOf(error);
    return judgement.kind === 'unjudged' && answer?.kind === 'rejected' ? { ...judgement, answer } : judgement;
  }
}

function judgeAnswer(program: Program, answer: Answer, facts: Facts): Agreeing | Failing {
  const evidence = { facts, references: [], values: [] };
  if (answer.kind !== 'rows') return { kind: 'fails', failure: failureOf('optimized', program, answer), ...evidence };
  if (sameRows(expectedOf(program, facts), answer.rows)) return { kind: 'agrees', answer, ...evidence };
  return { kind: 'fails', failure: { kind: 'mismatch', side: 'optimized', program, answer }, ...evidence };
}

/**
 * Where tuples compete in a choice domain, the engine may have chosen otherwise than the stable facts
 * did. This judges its answer by reference programs that follow its choices, if there were any to make.
 * @throws Unsound if the answer does not show them, as after a timeout, which another choice may have caused.
 */
async function withEnginesChoices(program: Program, answer: Answer, runner: Runner): Promise<Judgement | undefined> {
  if (answer.kind !== 'rows' && answer.kind !== 'timedOut') return undefined;
  const needed = unfolded(slice(program), runner.languageOf(program));
  const choices = new Choices(needed, answer.kind === 'rows' ? answer.rows : {});
  const evaluation = new Evaluation(needed, NOTHING, { runner, limits: LARGE }, choices);
  const { facts, references } = await evaluation.update(nodesOf(needed));
  return choices.contested
    ? { ...judgeAnswer(program, answer, facts), references: [...references.values()] }
    : undefined;
}
