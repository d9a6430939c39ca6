import { byWorth } from '../group.js';
import { fingerprintOf } from '../identity.js';
import type { Identified, Settled } from '../records.js';
import type { Stage } from '../tools.js';
import { identityOf } from '../traits.js';

/** Makes the finding, all but its table. If an earlier one has its fingerprint and is as good, it needs no table. */
export const identify: Stage<Settled, Identified> = (record, { head, earlier }) => {
  const { case: subject, cause, origin, exposed, proof, flaky, reruns, source, seconds } = record;
  const own = identityOf(record, head.runner.languageOf(subject.program), cause);
  const identity = { ...own, traits: record.traits ?? own.traits };
  const fingerprint = fingerprintOf(identity);
  const finding = {
    id: fingerprint,
    fingerprint,
    ...identity,
    origin,
    ...(exposed && { exposed, proof }),
    flaky,
    reruns,
    hits: 1,
    firstSeenSeconds: seconds,
    needs: cause.needs,
    source,
    partlyReduced: record.reduction !== 'complete',
    case: subject,
    original: record.unreduced.case.program,
  };
  const twin = earlier().find(
    (other) => other.fingerprint === fingerprint && other.origin === origin && byWorth(other, finding) <= 0,
  );
  return Promise.resolve(
    twin && source.kind !== 'replay'
      ? { end: 'hit', finding: { ...twin, hits: 1, firstSeenSeconds: seconds } }
      : { ...record, finding },
  );
};
