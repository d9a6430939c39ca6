import type { Harness } from '../oracle/evaluation.js';
import { judge } from '../oracle/oracles.js';
import type { Finding } from './finding.js';
import { hasIdentity, haveSameHints, haveSameSymptom, type Identity, isSameBug } from './identity.js';
import { symptomOf } from './message.js';
import { tryOnBase } from './on-base.js';
import { ALL } from './passes/index.js';
import type { FailingCase } from './records.js';
import { isSlow } from './retry.js';
import { shrink } from './shrink.js';
import { causeOf } from './stages/blame.js';
import type { Tools } from './tools.js';
import { identityOf } from './traits.js';

const LIMITS = {
  /** The old crashes with the regression's message that are looked into. */
  oldCases: 3,
  /** The seconds for reducing each of them. */
  seconds: 10,
} as const;

/**
 * At the end of a run, looks among its old bugs for one that explains a regression, since no variation of a case
 * need be within reach. One assertion can serve many causes, so only a crash that has both the stack and the
 * hints of an old one counts.
 * @returns What stands in the regression's place, if it is that old bug.
 */
export async function reconsider(regression: Finding, tools: Tools): Promise<Finding | undefined> {
  const { head, earlier, clock } = tools;
  const { stack, needs, message, hits, firstSeenSeconds } = regression;
  const base = await tools.base();
  if (!base || !stack || needs.length === 0 || !hasIdentity(regression) || regression.source.kind === 'replay') return;
  const explains = (old: Identity) =>
    old.stack !== undefined &&
    haveSameSymptom(old, regression) &&
    haveSameHints(old, regression) &&
    isSameBug(old, regression);
  const alike = earlier().filter(
    (old) => old.origin === 'preexisting' && symptomOf(old.message) === symptomOf(message),
  );

  const exposed = alike.filter(hasIdentity).find((old) => old.exposed && explains(old));
  if (exposed) return { ...exposed, hits, firstSeenSeconds };
  for (const old of alike.filter((own) => !own.exposed && !isSlow(own.case, head)).slice(0, LIMITS.oldCases)) {
    const deadline = clock.seconds + LIMITS.seconds;
    const reduced = await reducedOnBoth(old, head, base, () => clock.seconds < deadline);
    const onBase = reduced && (await tryOnBase(reduced, base));
    if (!reduced || onBase?.kind !== 'same') continue;
    const { program, answer } = reduced.judgement.failure;
    if (!explains(identityOf(reduced, head.runner.languageOf(program), await causeOf(reduced, head)))) continue;
    const proof = { reason: 'same-crash', program, head: answer, base: onBase.answer } as const;
    return { ...regression, origin: 'preexisting', exposed: true, proof };
  }
  return undefined;
}

/** An old bug's case, reduced for as long as both builds fail it alike. */
async function reducedOnBoth({ case: subject }: Finding, head: Harness, base: Harness, budget: () => boolean) {
  const judgement = await judge(subject, head);
  if (judgement.kind !== 'fails') return undefined;
  const accepts = async (step: FailingCase) => (await tryOnBase(step, base)).kind === 'same';
  return (await shrink({ case: subject, judgement }, { passes: ALL, head, accepts, budget })).best;
}
