import type { Stats } from '../campaign/job.js';
import { mergeCoverage } from '../coverage/coverage.js';
import { addCounts } from '../support/counts.js';
import type { Outcome } from '../triage/finding.js';
import { groupFindings } from '../triage/group.js';
import { regressionsFirst, type Report, type ReportedFinding, type ReportedReplay } from './report.js';
import { listed } from './text.js';

/** Several runs of one engine at one commit, as if they had been one. */
export function mergeReports(runs: readonly [Report, ...Report[]], problems: readonly string[] = []): Report {
  const [first] = runs;
  const all = <T>(part: (run: Report) => readonly T[], key: (item: T) => string = String): T[] => [
    ...new Map(runs.flatMap(part).map((item) => [key(item), item])).values(),
  ];
  const shards = {
    indexes: all((run) => run.shards.indexes).sort((a, b) => a - b),
    count: Math.max(...runs.map((run) => run.shards.count)),
  };
  const replays = mergeReplays(runs.flatMap((run) => run.replays));
  return {
    engine: first.engine,
    seed: first.seed,
    stats: runs.map((run) => run.stats).reduce(addStats),
    findings: mergeFindings(
      runs.flatMap((run) => run.findings),
      replays,
    ),
    replays,
    switchedOff: all(
      (run) => run.switchedOff,
      ({ feature }) => feature,
    ),
    invalidMessages: all((run) => run.invalidMessages),
    declined: runs.flatMap((run) => run.declined),
    ...(runs.some((run) => run.unusedCorpus) && {
      unusedCorpus: all(
        (run) => run.unusedCorpus ?? [],
        ({ path }) => path,
      ),
    }),
    ...(runs.some((run) => run.faults) && { faults: all((run) => run.faults ?? []) }),
    ...(runs.some((run) => run.changedModes) && { changedModes: all((run) => run.changedModes ?? []) }),
    ...(runs.some((run) => run.outOfTime) && { outOfTime: true }),
    baseError: runs.find((run) => run.baseError !== undefined)?.baseError,
    baseCommit: runs.find((run) => run.baseCommit)?.baseCommit,
    coverage: mergeCoverage(runs.map((run) => run.coverage)),
    coverageError: runs.find((run) => run.coverageError !== undefined)?.coverageError,
    interrupted: runs.some((run) => run.interrupted),
    runUrl: first.runUrl,
    startedAt: runs.map((run) => run.startedAt).sort()[0] ?? first.startedAt,
    shards,
    problems: [...new Set([...problems, ...all((run) => run.problems), ...missingShards(shards)])],
  };
}

function missingShards({ indexes, count }: Report['shards']): string[] {
  const present = new Set(indexes);
  const missing = Array.from({ length: count }, (_, index) => index + 1).filter((index) => !present.has(index));
  if (missing.length === 0) return [];
  const names = listed(missing.map(String), 20);
  return [missing.length === 1 ? `Shard ${names} of ${count} is missing.` : `Shards ${names} of ${count} are missing.`];
}

/** Shards run side by side, so their seconds do not add up. */
const addStats = (a: Stats, b: Stats): Stats => ({ ...addCounts(a, b), seconds: Math.max(a.seconds, b.seconds) });

/** One failure outweighs any number of passes. */
const OUTCOME_ORDER: readonly (Outcome | undefined)[] = ['fails', 'passes', 'inconclusive', undefined];

function mergeReplays(replays: readonly ReportedReplay[]): ReportedReplay[] {
  const rank = ({ outcome, base }: ReportedReplay) => OUTCOME_ORDER.indexOf(outcome) * 4 + OUTCOME_ORDER.indexOf(base);
  const merged = new Map<string, ReportedReplay>();
  for (const replay of replays) {
    const key = `${replay.id} ${replay.build}`;
    const earlier = merged.get(key);
    if (!earlier || rank(replay) < rank(earlier)) merged.set(key, replay);
  }
  return [...merged.values()];
}

/** The id of the known bug that a finding matched, or whose stored case has its fingerprint today. */
function knownIdOf({ id, fingerprint }: ReportedFinding, replays: readonly ReportedReplay[]): string | undefined {
  const byFingerprint = id === fingerprint ? replays.find((replay) => replay.fingerprint === fingerprint) : undefined;
  return (replays.find((replay) => replay.id === id) ?? byFingerprint)?.id;
}

/** Findings of one bug become one. If the bug has an issue, that finding takes its id. */
function mergeFindings(findings: readonly ReportedFinding[], replays: readonly ReportedReplay[]): ReportedFinding[] {
  const known = findings.flatMap((finding) => {
    const id = knownIdOf(finding, replays);
    return id === undefined ? [] : [{ ...finding, id }];
  });
  const fresh = findings.filter((finding) => knownIdOf(finding, replays) === undefined);
  const bisected = (fingerprint: string) => findings.find((own) => own.fingerprint === fingerprint && own.firstBad);
  const bugs = groupFindings({ known, fresh, reserved: replays.map(({ id }) => id) });
  return regressionsFirst(
    bugs.map((bug) => ({ ...bug, firstBad: bug.firstBad ?? bisected(bug.fingerprint)?.firstBad })),
  );
}
