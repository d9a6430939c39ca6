import { curesBy } from './cure.js';
import type { Finding } from './finding.js';
import { isRegression } from './group.js';
import { hasIdentity, lookAlike, resembles } from './identity.js';
import { isTelling } from './message.js';
import type { Attributed } from './records.js';
import { isCostly } from './retry.js';
import type { Tools } from './tools.js';
import { identityOf } from './traits.js';

/**
 * The earlier finding that a case most likely shows again, before the case is fully reduced: it has all that the
 * finding needs, and the same cure. An old bug never stands for a case that may be a regression, nor the reverse.
 */
export async function recognise(record: Attributed, { head, earlier }: Tools): Promise<Finding | undefined> {
  const { onBase, flaky, case: subject, judgement } = record;
  const isNew = onBase?.kind === 'right' || onBase?.kind === 'refuses';
  if (onBase?.kind === 'unjudged' || (isNew && flaky)) return undefined;
  const identity = identityOf(record, head.runner.languageOf(subject.program));
  const alike = earlier()
    .filter(hasIdentity)
    .filter((finding) => isRegression(finding) === isNew)
    .filter((finding) =>
      finding.partlyReduced ? onBase?.kind === 'same' && lookAlike(identity, finding) : resembles(identity, finding),
    )
    .toSorted(
      (a, b) => Number(a.partlyReduced) - Number(b.partlyReduced) || b.traits.marks.length - a.traits.marks.length,
    );

  const skipsCure = isTelling(identity.message) || flaky || isCostly(subject, judgement.failure.kind, head);
  for (const finding of alike) {
    if (skipsCure || finding.blame.length === 0) return finding;
    for (const name of finding.blame) if (await curesBy(record, head, { switchOff: name })) return finding;
  }
  return undefined;
}
