// What a run changes in an issue's hidden block. Nothing here talks to GitHub.
import { isOpen } from '../github/issues.js';
import { isAfter } from '../github/time.js';
import { firstBadText } from '../report/explain.js';
import { MAX_FINGERPRINTS, storedCaseOf, type IssueFacts, type StoredCase } from '../report/hidden-block.js';
import { findingSection, placeText } from '../report/issue.js';
import { MAX_BODY } from '../report/markdown.js';
import { isRegression, type Report, type ReportedFinding } from '../report/report.js';
import { hasCaseOf, isDismissed, isShared } from './bugs.js';
import { inherits, type Encounter } from './encounters.js';
import { evidenceOf } from './old.js';
import type { Publisher } from './publisher.js';
import { decides, placeOf } from './standing.js';
import { whereAndWhen } from './status.js';

export interface Learnt {
  readonly facts: IssueFacts;
  readonly cases: readonly StoredCase[];
  /** The paragraphs of a comment, for the changes that people should hear of. */
  readonly news: readonly string[];
}

const failedReplay = (id: string, { replays }: Report) =>
  replays.find((replay) => replay.id === id && replay.outcome === 'fails');

/** Whether the stored case passed on its own kind of build, and failed on none. An engine with one kind names none. */
export const replayPassed = ({ id, build }: StoredCase, report: Report): boolean =>
  !failedReplay(id, report) &&
  report.replays.some(
    (replay) => replay.id === id && [build, ''].includes(replay.build) && replay.outcome === 'passes',
  );

/** Whether the run saw any case of the issue fail, or has a new one for it. */
export function isSeen({ bug, standing, findings, joining }: Encounter, { occasion, report }: Publisher): boolean {
  const replaysCount = !(occasion.onDefaultBranch && standing === 'elsewhere');
  return findings.size + joining.length > 0 || (replaysCount && bug.ids.some((id) => failedReplay(id, report)));
}

/** A regression as a case of a shared issue. */
export const sharedCaseOf = (
  finding: ReportedFinding,
  publisher: Pick<Publisher, 'occasion' | 'report'>,
): StoredCase => ({
  ...storedCaseOf(finding),
  existedAt: evidenceOf(publisher),
  finding,
});

export function learn(before: IssueFacts, encounter: Encounter, publisher: Publisher): Learnt {
  const { bug, standing, findings, joining } = encounter;
  const { occasion, report } = publisher;
  if (isDismissed(bug)) {
    const cases = bug.cases.map((stored) => ({ ...stored, existedAt: existedAt(stored, encounter, publisher) }));
    return { facts: before, cases, news: [] };
  }
  const facts: IssueFacts = { ...before, origin: joining.length > 0 ? 'regression' : before.origin };
  const news: string[] = [];
  const place = placeOf(occasion);
  if (before.onlyIn && occasion.onDefaultBranch && isSeen(encounter, publisher)) {
    facts.onlyIn = undefined;
    if (isOpen(bug.issue)) news.push(`This bug has reached the default branch: it shows ${whereAndWhen(publisher)}.`);
  } else if (place && inherits(bug, standing, publisher) && [...findings.values()].some(isRegression)) {
    facts.onlyIn = place;
    news.push(`This bug is now ${placeText(place)}.`);
  }
  const shared = isShared({ facts });
  const cases = bug.cases.map((stored) => {
    const learnt = learnCase(stored, shared, encounter, publisher);
    news.push(...learnt.news);
    return learnt.stored;
  });
  cases.push(...joining.map((finding) => sharedCaseOf(finding, publisher)));
  if (shared && standing === 'here' && !isAfter(before.lastRun?.startedAt, report.startedAt))
    facts.lastRun = { startedAt: report.startedAt, commit: report.engine.commit };
  return { facts, cases, news: [...new Set(news)] };
}

function learnCase(before: StoredCase, shared: boolean, encounter: Encounter, publisher: Publisher) {
  const { bug, standing, findings } = encounter;
  const { occasion, report, dialect } = publisher;
  const finding = findings.get(before.id);
  const stored: StoredCase = { ...before, existedAt: existedAt(before, encounter, publisher) };
  const news: string[] = [];
  if (finding?.firstBad && finding.firstBad.length < (before.firstBad?.length ?? Infinity)) {
    stored.firstBad = finding.firstBad;
    news.push(firstBadText(finding.firstBad));
  }
  // The rest describes the case on the code that has the bug, so a run on other code leaves it as it is.
  if (!decides(standing, occasion) && !(occasion.onDefaultBranch && isSeen(encounter, publisher)))
    return { stored, news };

  const failed = failedReplay(before.id, report);
  const passed = replayPassed(before, report);
  const fingerprints = [...before.fingerprints, failed?.fingerprint ?? [], finding?.fingerprint ?? []].flat();
  stored.fingerprints = [...new Set(fingerprints)].slice(-MAX_FINGERPRINTS);
  // A case that is back belongs to the kind of build that fails it. Otherwise two kinds would close and reopen in turn.
  if (!isOpen(bug.issue) || before.passes) stored.build = failed?.build ?? finding?.engine.build ?? before.build;
  if (shared && (failed ?? finding)) stored.passes = undefined;
  else if (shared && passed) stored.passes = true;
  if (!finding) return { stored, news };

  if (passed && hasCaseOf(before, finding)) stored.flaky = true;
  else if (passed && !before.flaky) {
    const { case: newCase, kind, flaky, message, build } = storedCaseOf(finding);
    Object.assign(stored, { case: newCase, kind, flaky, message, build, finding: shared ? finding : undefined });
    const preface = 'The stored case passes, but this one fails and matches the issue. Later runs replay it instead.';
    if (!shared) news.push(preface, findingSection(finding, dialect, MAX_BODY - 5000));
  } else if (shared && !before.finding && hasCaseOf(before, finding)) stored.finding = finding;
  return { stored, news };
}

/** The earliest evidence that the case is old. It lapses when the case passes on the default branch. */
function existedAt(stored: StoredCase, { bug, standing, findings }: Encounter, publisher: Publisher) {
  const { occasion, report } = publisher;
  const finding = findings.get(stored.id);
  if (!finding && !failedReplay(stored.id, report)) {
    const gone = occasion.onDefaultBranch && standing === 'default' && !stored.flaky && replayPassed(stored, report);
    return gone ? undefined : stored.existedAt;
  }
  const earlier = isOpen(bug.issue) || isDismissed(bug) ? stored.existedAt : undefined;
  // The base of a stacked pull request may be the very change that the issue is about.
  return earlier ?? evidenceOf(publisher, bug.facts?.onlyIn ? undefined : finding);
}
