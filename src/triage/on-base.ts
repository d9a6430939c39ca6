import { sameTuples } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import { compare } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import { sameRows } from '../oracle/failure.js';
import { judge } from '../oracle/oracles.js';
import { disputeOf } from '../oracle/prediction.js';
import type { Exchange } from './finding.js';
import type { FailingCase } from './records.js';
import { failsIdentically, failsLike, patientFor } from './retry.js';

/** What the base makes of a case that fails on the head, and its answer to the program that failed. */
export type OnBase =
  | {
      /**
       * - `right`: it gives the right answer.
       * - `same`: it gives the same wrong answer, or crashes with the same message.
       * - `same-output`: the whole program gives the same rows on both, and only a reference answer moved.
       * - `refuses`: it calls the program ill-formed, or ends it with an expected error.
       * - `fails-otherwise`: it fails too, in another way.
       */
      readonly kind: 'right' | 'same' | 'same-output' | 'refuses' | 'fails-otherwise';
      readonly answer: Answer;
    }
  | { readonly kind: 'unjudged' };

export async function tryOnBase({ case: subject, judgement }: FailingCase, harness: Harness): Promise<OnBase> {
  const { failure, facts, references } = judgement;
  const base = patientFor(failure.kind, 'confirm', harness);
  const isOptimized = failure.side === 'optimized';

  // The program that failed runs first, against what the head expected. That settles most cases in one run.
  const failed = isOptimized ? { ...subject, program: failure.program } : { program: failure.program, engineArgs: [] };
  const direct = await compare(failed, facts, base.runner);
  if (direct.kind === 'unjudged')
    return direct.answer ? { kind: 'refuses', answer: direct.answer } : { kind: 'unjudged' };
  const answer = direct.kind === 'agrees' ? direct.answer : direct.failure.answer;
  if (direct.kind === 'agrees' && isOptimized) return { kind: 'right', answer };
  if (answer.kind !== 'rows') {
    if (failsLike(direct, failure)) return { kind: 'same', answer };
    const refuses = answer.kind === 'rejected' && answer.reason === 'invalid';
    return { kind: refuses ? 'refuses' : 'fails-otherwise', answer };
  }
  // A rule alone crashes or is refused on the head, and the base answers it.
  if (!isOptimized) return { kind: 'right', answer };

  // The base's rows are not those that the head expected, so its own reference programs decide.
  const own = await judge(subject, base);
  if (failsIdentically(own, judgement)) return { kind: 'same', answer };
  if (failure.answer.kind === 'rows' && sameRows(failure.answer.rows, answer.rows)) {
    const isHarm = own.kind === 'agrees' && (await becameWrong(references, base));
    return { kind: isHarm ? 'right' : 'same-output', answer };
  }
  if (own.kind === 'unjudged') return { kind: 'unjudged' };
  return { kind: own.kind === 'agrees' ? 'right' : 'fails-otherwise', answer };
}

/** Whether the solver disputes one of the head's reference answers, and the base sides with the solver. */
async function becameWrong(references: readonly Exchange[], { runner }: Harness): Promise<boolean> {
  for (const exchange of references) {
    const { program } = exchange;
    const expected = disputeOf(exchange, runner.languageOf(program))?.expected;
    const answer = expected && (await runner.reference(program));
    if (answer?.kind === 'rows' && sameTuples(expected ?? [], answer.rows[program.outputs[0] ?? ''] ?? [])) return true;
  }
  return false;
}
