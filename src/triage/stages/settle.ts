import type { Harness } from '../../oracle/evaluation.js';
import { judge } from '../../oracle/oracles.js';
import { inTime } from '../../oracle/runner.js';
import type { Proof } from '../finding.js';
import { isRegression } from '../group.js';
import { sharesProcess } from '../isolation.js';
import { tryOnBase } from '../on-base.js';
import type { Blamed, Ownership, Settled } from '../records.js';
import { failsIdentically, failsLike, isCompiled, isCostly, withRunner } from '../retry.js';
import type { Stage, Tools } from '../tools.js';
import { findOldVariation } from '../variation.js';
import { budgetFor } from './reduce.js';

const EVIDENCE = {
  /** The runs in which the base must not show a steady failure, since an old bug may show there only sometimes. */
  steadyRuns: 20,
  /** The same for a flaky one. A bug that shows once in ten runs passes this many by chance once in five hundred. */
  flakyRuns: 60,
  /** The failures on the head that a flaky regression needs. */
  flakyFailures: 3,
} as const;

const OLD: Ownership = { origin: 'preexisting' };
const UNKNOWN: Ownership = { origin: 'unknown' };
const exposedBy = (proof: Proof): Ownership => ({ origin: 'preexisting', exposed: true, proof });

/** Decides whose bug the reduced case shows. A change is blamed only on evidence that it did harm. */
export const settle: Stage<Blamed, Settled> = async (record, tools) => {
  const base = record.onBase && (await tools.base());
  return { ...record, ...(base ? await ownershipOf(record, base, tools) : UNKNOWN) };
};

async function ownershipOf(record: Blamed, base: Harness, tools: Tools): Promise<Ownership> {
  // The base got this very case right. A search for an old variation would take many compiles.
  if (record.onBase?.kind === 'right' && isCompiled(record.case, base) && !record.flaky)
    return { origin: 'regression' };
  // The base is asked again, since a case with an old bug and a new one may have been reduced to either.
  const isCurrent = record.case === record.unreduced.case && !sharesProcess(base);
  const onBase = (isCurrent ? undefined : await inTime(tryOnBase(record, base))) ?? record.onBase;
  const { program, answer: head } = record.judgement.failure;
  // A change that only alters how a known bug goes wrong has not brought it in.
  const isKnown = record.source.kind === 'replay';
  switch (onBase?.kind) {
    case undefined:
    case 'unjudged':
      return UNKNOWN;
    case 'same':
      return OLD;
    case 'same-output':
      return exposedBy({ reason: 'same-output', program, head, base: onBase.answer });
    case 'fails-otherwise':
      return isKnown ? OLD : exposedBy({ reason: 'fails-on-both', program, head, base: onBase.answer });
    case 'right':
    case 'refuses': {
      if (onBase.kind === 'right' && (await inTime(failsSometimes(record, base)))) return OLD;
      if (record.flaky) return { origin: record.reruns.failed < EVIDENCE.flakyFailures ? 'unknown' : 'regression' };
      const old = await inTime(findOldVariation(record, tools.head, base, budgetFor(record, tools)));
      if (old) return { ...exposedBy(old.proof), traits: old.traits };
      // A search that the end of the run cut short must not be what fails the change.
      return tools.head.runner.isInterrupted && !tools.earlier().some(isRegression)
        ? UNKNOWN
        : { origin: 'regression' };
    }
  }
}

async function failsSometimes({ case: subject, judgement, flaky }: Blamed, base: Harness): Promise<boolean> {
  if (isCostly(subject, judgement.failure.kind, base)) return false;
  const harness = flaky ? withRunner(base, { cache: undefined }) : base;
  for (let run = 0; run < (flaky ? EVIDENCE.flakyRuns : EVIDENCE.steadyRuns); run++) {
    const own = await judge(subject, harness);
    if (flaky ? failsLike(own, judgement.failure) : failsIdentically(own, judgement)) return true;
  }
  return false;
}
