import { compare } from '../oracle/compare.js';
import type { Harness } from '../oracle/evaluation.js';
import type { FailingCase } from './records.js';
import { isSlow, patientFor } from './retry.js';

/** An optimisation to switch off, or the name of the hints to remove. */
export type Remedy = { readonly switchOff?: string; readonly without?: string };

/** Runs the program that failed with a remedy, and says whether the engine then gets it right. */
export async function curesBy(
  { case: subject, judgement: { failure, facts } }: FailingCase,
  head: Harness,
  { switchOff, without }: Remedy,
): Promise<boolean> {
  const isOptimized = failure.side === 'optimized';
  const hints = failure.program.hints.filter(({ name }) => name !== without);
  const treated = { program: { ...failure.program, hints }, engineArgs: isOptimized ? subject.engineArgs : [] };
  if (isSlow(treated, head)) return false;
  const judgement = await compare(treated, facts, patientFor(failure.kind, 'reduce', head).runner, switchOff);
  // Nothing is expected of a reference program that crashed, so any rows at all are a cure.
  return (
    judgement.kind === 'agrees' ||
    (!isOptimized && judgement.kind === 'fails' && judgement.failure.answer.kind === 'rows')
  );
}
