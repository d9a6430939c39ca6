import { isDeepStrictEqual } from 'node:util';
import type { Connection } from '../github/connection.js';
import { isOpen, ownIssues, type Issue } from '../github/issues.js';
import { readHiddenBlock, splitRecord, type IssueFacts, type StoredCase } from '../report/hidden-block.js';
import { type EngineNames, goesBy, isRegression, type Report, type ReportedFinding } from '../report/report.js';

/** An issue, and what its hidden block says. No case belongs to two bugs. */
export interface Bug {
  readonly issue: Issue;
  /** Absent if the hidden block is damaged, or of a later format. */
  readonly facts?: IssueFacts;
  /** Its own cases, and those that only its twins have. */
  readonly cases: readonly StoredCase[];
  /** The ids of its cases, or the one id of a block that cannot be read. */
  readonly ids: readonly string[];
  /** Other open issues for the same case or the same change, which a race left. */
  readonly twins: readonly Issue[];
}

/** The bugs of one engine, oldest first, from the issues that our own identity opened after number `after`. */
export async function loadBugs(
  github: Connection,
  engine: EngineNames,
  after = 0,
): Promise<{ bugs: Bug[]; newest: number }> {
  const issues = await ownIssues(github, after);
  const bugs = issues.flatMap((issue): Bug[] => {
    const block = readHiddenBlock(issue.body);
    if (!block) return [];
    if ('problem' in block) return [{ issue, cases: [], ids: [block.id], twins: [] }];
    const { facts, cases } = splitRecord(block.record);
    if (!goesBy(engine, facts.engine)) return [];
    // An issue under a former name takes the present one, the next time that its block is stored.
    return [{ issue, facts: { ...facts, engine: engine.name }, cases, ids: cases.map(({ id }) => id), twins: [] }];
  });
  return { bugs: withoutTwins(bugs), newest: issues.at(-1)?.number ?? after };
}

/** Gives each case to one issue. An issue that is left with none, or repeats another's change, is a twin. */
function withoutTwins(all: readonly Bug[]): Bug[] {
  // A case goes to the oldest issue that has it, but a duplicate comes last, and the default branch before a change.
  const rank = ({ issue, facts }: Bug) => (issue.state === 'duplicate' ? 2 : facts?.onlyIn ? 1 : 0);
  const bugs: Bug[] = [];
  const taken = new Set<string>();
  for (const bug of all.toSorted((a, b) => rank(a) - rank(b))) {
    const ids = bug.ids.filter((id) => !taken.has(id));
    const cases = bug.cases.filter(({ id }) => ids.includes(id));
    const at = bugs.findIndex((other) =>
      ids.length === 0 ? other.ids.some((id) => bug.ids.includes(id)) : isSecondIssue(bug, other),
    );
    const first = bugs[at];
    if (!first) bugs.push({ ...bug, ids, cases });
    // An issue that somebody reopened is meant to be there, so it is never closed as a twin.
    else if (bug.issue.state === 'open') {
      const twins = [...first.twins, bug.issue];
      bugs[at] = { ...first, ids: [...first.ids, ...ids], cases: [...first.cases, ...cases], twins };
    }
    for (const id of ids) taken.add(id);
  }
  return bugs.sort((a, b) => a.issue.number - b.issue.number);
}

function isSecondIssue(bug: Bug, first: Bug): boolean {
  if (!isShared(bug) || !isShared(first) || bug.issue.state !== 'open' || !isOpen(first.issue)) return false;
  const changeOf = ({ facts }: Bug) => facts?.onlyIn ?? facts?.openedFor?.commit;
  return changeOf(bug) !== undefined && isDeepStrictEqual(changeOf(bug), changeOf(first));
}

/** Whether the issue is written for all the regressions of one change. */
export const isShared = ({ facts }: Pick<Bug, 'facts'>): boolean => facts?.origin === 'regression';

/** Closed by a maintainer who does not want to hear of it again. */
export const isDismissed = ({ issue }: Bug): boolean => !isOpen(issue) && issue.state !== 'completed';

/** The stored case that a finding belongs to. */
export interface Match {
  readonly bug: Bug;
  readonly id: string;
}

/**
 * A run with no token knew no stored case, so a finding is also matched by its fingerprint and by its case.
 * A regression is not matched by fingerprint, which it may share with an old bug or with another change's.
 */
export function matchOf(finding: ReportedFinding, bugs: readonly Bug[], { replays }: Report): Match | undefined {
  const { fingerprint, kind } = finding;
  const withId = (id?: string) => {
    const bug = bugs.find(({ ids }) => ids.some((own) => own === id));
    return bug && id !== undefined ? { bug, id } : undefined;
  };
  const where = (fits: (stored: StoredCase) => boolean) => withId(bugs.flatMap(({ cases }) => cases).find(fits)?.id);
  const byFingerprint = () =>
    withId(replays.find((replay) => replay.fingerprint === fingerprint)?.id) ??
    withId(fingerprint) ??
    where(({ fingerprints }) => fingerprints.includes(fingerprint));
  return (
    withId(finding.id) ??
    (isRegression(finding) ? undefined : byFingerprint()) ??
    where((stored) => stored.kind === kind && hasCaseOf(stored, finding))
  );
}

/** A stored case has been through JSON, which drops what is undefined, and one of 0.1.0 names no oracle. */
const asStored = (subject?: StoredCase['case']): unknown =>
  subject && JSON.parse(JSON.stringify({ ...subject, oracle: undefined }));

export const hasCaseOf = (stored: StoredCase, finding: ReportedFinding): boolean =>
  isDeepStrictEqual(asStored(stored.case), asStored(finding.case));
