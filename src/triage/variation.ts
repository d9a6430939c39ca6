import type { Harness } from '../oracle/evaluation.js';
import type { Proof, Traits } from './finding.js';
import { haveSameCause } from './identity.js';
import { tryOnBase } from './on-base.js';
import { ALL, HINTS } from './passes/index.js';
import { addFacts, nameWildcards } from './passes/variations.js';
import type { Blamed, FailingCase } from './records.js';
import { patientFor, screen } from './retry.js';
import { shrink, variationsOf } from './shrink.js';
import { causeOf } from './stages/blame.js';
import { identityOf } from './traits.js';

export interface OldVariation {
  readonly proof: Proof;
  readonly traits: Traits;
}

/**
 * A fix lets programs get further, so it often meets an old bug that the base never reached. This looks for a small
 * variation of such a case that fails alike on both builds, with the case's stack or its cure. It also looks for
 * other facts with which the base gets the same rules wrong, since the base was then right only by luck.
 */
export async function findOldVariation(
  record: Blamed,
  head: Harness,
  base: Harness,
  budget: (tried: number) => boolean,
): Promise<OldVariation | undefined> {
  const { failure } = record.judgement;
  // That both builds refuse a variation shows only that the variation is ill-formed.
  if (failure.kind === 'refusal') return undefined;
  const language = head.runner.languageOf(record.case.program);
  const identity = identityOf(record, language, record.cause);

  async function ifOld(variation: FailingCase, hasSameRules = false): Promise<OldVariation | undefined> {
    const onBase = await tryOnBase(variation, base);
    const { program, answer } = variation.judgement.failure;
    if (hasSameRules && onBase.kind === 'fails-otherwise')
      return { proof: { reason: 'other-facts', program, head: answer, base: onBase.answer }, traits: identity.traits };
    if (onBase.kind !== 'same') return undefined;
    const own = identityOf(variation, language, await causeOf(variation, head));
    if (!haveSameCause(identity, own)) return undefined;
    return { proof: { reason: 'variation', program, head: answer, base: onBase.answer }, traits: own.traits };
  }

  for (const pass of [nameWildcards, addFacts]) {
    for (const subject of variationsOf(record, pass, language)) {
      const judgement = budget(0) && (await screen(subject, failure, patientFor(failure.kind, 'reduce', head)));
      const found = judgement && (await ifOld({ case: subject, judgement }, pass === addFacts));
      if (found) return found;
    }
  }
  // Each step of a hang costs a timeout, and its reduction has had its share of the box.
  const passes = failure.kind === 'hang' ? HINTS : ALL;
  // One cause can end in several symptoms. Only a case that has a cure can be matched with another symptom.
  for (const mayDrift of record.cause.blame.length > 0 ? [false, true] : [false]) {
    const { best } = await shrink(record, { passes, head, mayDrift, budget });
    const found = best.case === record.case ? undefined : await ifOld(best);
    if (found) return found;
  }
  return undefined;
}
