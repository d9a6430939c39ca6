import type { RunResult } from '../campaign/job.js';
import type { Coverage } from '../coverage/coverage.js';
import type { Driver } from '../engines/engine.js';
import type { Finding, Replay } from '../triage/finding.js';
import { isRegression } from '../triage/group.js';

/** The version of `report.json`, `finding.json` and the hidden block. */
export const FORMAT = 1;

/** All that rendering needs of an engine. It comes from the settings, never from a file read back. */
export type Dialect = Pick<Driver, 'name' | 'formerNames' | 'title' | 'syntax'>;

/** What an engine's findings and issues are kept under. */
export type EngineNames = Pick<Dialect, 'name' | 'formerNames'>;

/** Whether something that was saved under this name belongs to the engine. */
export const goesBy = ({ name, formerNames = [] }: EngineNames, saved: string): boolean =>
  saved === name || formerNames.includes(saved);

/** What the pipeline knows of a run, and the campaign does not. */
export interface RunContext {
  /** The driver's `name`. */
  readonly engine: string;
  readonly commit?: string;
  readonly baseCommit?: string;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly runUrl?: string;
  /** When the commit was checked out. Default: when the campaign began. */
  readonly startedAt?: Date;
}

/** The build that was tested. */
export interface Tested {
  readonly name: string;
  readonly version: string;
  readonly build: string;
  readonly commit?: string;
}

export interface ReportedFinding extends Finding {
  /** Merged runs may have tested several kinds of build, so each finding names its own. */
  readonly engine: Tested;
  readonly runUrl?: string;
  /** The first bad commit, or the candidates for it where some commits did not build. */
  readonly firstBad?: readonly string[];
}

export interface ReportedReplay extends Replay {
  readonly build: string;
}

/** One run, or several merged. Plain JSON. */
export interface Report extends Omit<RunResult, 'engine' | 'findings' | 'replays'> {
  readonly engine: Tested;
  readonly baseCommit?: string;
  readonly runUrl?: string;
  /** ISO 8601. */
  readonly startedAt: string;
  /** The shards that this report covers, out of `count`. */
  readonly shards: { readonly indexes: readonly number[]; readonly count: number };
  /** Regressions first. */
  readonly findings: readonly ReportedFinding[];
  readonly replays: readonly ReportedReplay[];
  /** Shards and findings that were missing or damaged when runs were merged. */
  readonly problems: readonly string[];
  /** Only with the `coverage` setting. */
  readonly coverage?: Coverage;
  /** Why a run with that setting has no coverage. */
  readonly coverageError?: string;
}

/** The issue of each finding or replayed bug that has one, by id. */
export type IssueLinks = ReadonlyMap<string, IssueLink>;

export interface IssueLink {
  readonly number: number;
  readonly url: string;
  readonly title: string;
}

export function createReport(result: RunResult, context: RunContext): Report {
  const { commit, baseCommit, runUrl, shard = { index: 1, count: 1 } } = context;
  const engine = { name: context.engine, ...result.engine, commit };
  return {
    ...result,
    engine,
    baseCommit,
    runUrl,
    startedAt: (context.startedAt ?? new Date(Date.now() - result.stats.seconds * 1000)).toISOString(),
    shards: { indexes: [shard.index], count: shard.count },
    findings: regressionsFirst(result.findings.map((finding) => ({ ...finding, engine, runUrl }))),
    replays: result.replays.map((replay) => ({ ...replay, build: engine.build })),
    problems: [],
  };
}

/** Records the result of a bisection. */
export function withFirstBad(report: Report, id: string, firstBad: readonly string[]): Report {
  return { ...report, findings: report.findings.map((found) => (found.id === id ? { ...found, firstBad } : found)) };
}

export { isRegression };

export const regressionsFirst = (findings: readonly ReportedFinding[]): ReportedFinding[] =>
  findings.toSorted((a, b) => Number(isRegression(b)) - Number(isRegression(a)));

/** The ids of the known bugs that fail on the base and no longer on the change. */
export function fixedBugs({ replays, findings }: Report): string[] {
  const failing = new Set([...findings, ...replays.filter(({ outcome }) => outcome === 'fails')].map(({ id }) => id));
  const fixed = replays.filter(({ id, outcome, base }) => outcome === 'passes' && base === 'fails' && !failing.has(id));
  return [...new Set(fixed.map(({ id }) => id))];
}
