import { isDeepStrictEqual } from 'node:util';
import type { Connection } from '../github/connection.js';
import { isOpen, ownIssues, type Issue } from '../github/issues.js';
import { readHiddenBlock, type BugRecord } from '../report/hidden-block.js';
import type { Report, ReportedFinding } from '../report/report.js';

/** A bug that has an issue. */
export interface Bug {
  readonly id: string;
  readonly issue: Issue;
  /** Absent if the hidden block is damaged, or of a later format. */
  readonly record?: BugRecord;
  /** Other open issues with the same id, which a race left. */
  readonly twins: readonly Issue[];
}

/** The bugs of one engine, from the issues that our own identity opened after number `after`. */
export async function loadBugs(
  github: Connection,
  engine: string,
  after = 0,
): Promise<{ bugs: Bug[]; newest: number }> {
  const issues = await ownIssues(github, after);
  const byId = new Map<string, Omit<Bug, 'twins'>[]>();
  for (const issue of issues) {
    const block = readHiddenBlock(issue.body);
    const record = block && 'record' in block ? block.record : undefined;
    if (!block || (record && record.engine !== engine)) continue;
    byId.set(block.id, [...(byId.get(block.id) ?? []), { id: block.id, issue, record }]);
  }
  const bugs = [...byId.values()].flatMap((entries) => {
    const first = entries.find(({ issue }) => issue.state !== 'duplicate') ?? entries[0];
    // One that somebody reopened is meant to be there.
    const twins = entries.filter((entry) => entry !== first && entry.issue.state === 'open').map(({ issue }) => issue);
    return first ? [{ ...first, twins }] : [];
  });
  return { bugs, newest: issues.at(-1)?.number ?? after };
}

/** Closed by a maintainer who does not want to hear of it again. */
export const isDismissed = ({ issue }: Bug): boolean => !isOpen(issue) && issue.state !== 'completed';

/** The issue that a finding belongs to. A run with no token matched nothing, so its id may not say. */
export function bugOf(finding: ReportedFinding, bugs: readonly Bug[], { replays }: Report): Bug | undefined {
  const { id, fingerprint, kind } = finding;
  const replayed = replays.find((replay) => replay.fingerprint === fingerprint)?.id;
  return (
    bugs.find((bug) => bug.id === id) ??
    bugs.find((bug) => bug.id === replayed) ??
    bugs.find((bug) => bug.id === fingerprint || bug.record?.fingerprints.includes(fingerprint)) ??
    bugs.find(({ record }) => record?.kind === kind && hasCaseOf(record, finding))
  );
}

/** A stored case has been through JSON, which drops what is undefined. */
export const hasCaseOf = (record: BugRecord, finding: ReportedFinding): boolean =>
  isDeepStrictEqual(record.case, JSON.parse(JSON.stringify(finding.case)));
