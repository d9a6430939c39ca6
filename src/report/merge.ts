import type { Stats } from '../campaign/job.js';
import type { Origin, Outcome } from '../triage/finding.js';
import { countFacts } from './evidence.js';
import { identityOf, isSameBug } from '../triage/identity.js';
import { isRegression, regressionsFirst, type Report, type ReportedFinding, type ReportedReplay } from './report.js';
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
      (finding) => knownIdOf(finding, replays),
    ),
    replays,
    switchedOff: all(
      (run) => run.switchedOff,
      ({ feature }) => feature,
    ),
    invalidMessages: all((run) => run.invalidMessages),
    declined: runs.flatMap((run) => run.declined),
    baseError: runs.find((run) => run.baseError !== undefined)?.baseError,
    baseCommit: runs.find((run) => run.baseCommit)?.baseCommit,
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

function addStats(a: Stats, b: Stats): Stats {
  const add = (left: Record<string, number>, right: Record<string, number>) => {
    const sums = new Map(Object.entries(left));
    for (const [name, count] of Object.entries(right)) sums.set(name, (sums.get(name) ?? 0) + count);
    return Object.fromEntries(sums);
  };
  const { features: aFeatures, discarded: aDiscarded, ...aCounts } = a;
  const { features: bFeatures, discarded: bDiscarded, ...bCounts } = b;
  return {
    ...a,
    ...add(aCounts, bCounts),
    // Shards run side by side.
    seconds: Math.max(a.seconds, b.seconds),
    features: add(aFeatures, bFeatures),
    discarded: add(aDiscarded, bDiscarded),
  };
}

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
  return id === fingerprint ? replays.find((replay) => replay.fingerprint === fingerprint)?.id : id;
}

/** Two issues' bugs stay apart however alike they are, and so do a regression and an old bug. */
function areAlike(a: ReportedFinding, b: ReportedFinding): boolean {
  const [one, other] = [identityOf(a), identityOf(b)];
  if (!one || !other || isRegression(a) !== isRegression(b)) return false;
  return (a.id === a.fingerprint || b.id === b.fingerprint) && isSameBug(one, other);
}

/** Findings that share an id, a fingerprint or a known bug, or are alike, become one. It takes the known bug's id. */
function mergeFindings(
  findings: readonly ReportedFinding[],
  knownId: (finding: ReportedFinding) => string | undefined,
): ReportedFinding[] {
  let groups: { names: Set<string>; members: ReportedFinding[] }[] = [];
  for (const finding of findings) {
    const names = [
      finding.id,
      `${finding.fingerprint}${isRegression(finding) ? ' new' : ''}`,
      knownId(finding) ?? finding.id,
    ];
    const touched = groups.filter(
      (group) =>
        names.some((name) => group.names.has(name)) || group.members.some((member) => areAlike(member, finding)),
    );
    groups = groups.filter((group) => !touched.includes(group));
    groups.push({
      names: new Set([...names, ...touched.flatMap((group) => [...group.names])]),
      members: [...touched.flatMap((group) => group.members), finding],
    });
  }
  return regressionsFirst(groups.map(({ members }) => combine(members, members.map(knownId).find(Boolean))));
}

/** A case that fails only after the change is evidence, whatever other cases of the bug did on the base. */
const ORIGIN_ORDER: readonly Origin[] = ['regression', 'preexisting', 'unknown'];

function combine(members: readonly ReportedFinding[], knownId: string | undefined): ReportedFinding {
  const best = members.reduce((a, b) => (compareWorth(b, a) < 0 ? b : a));
  return {
    ...best,
    id: knownId ?? best.id,
    hits: members.reduce((sum, { hits }) => sum + hits, 0),
    firstSeenSeconds: Math.min(...members.map(({ firstSeenSeconds }) => firstSeenSeconds)),
    firstBad: best.firstBad ?? members.find(({ firstBad }) => firstBad)?.firstBad,
  };
}

function compareWorth(a: ReportedFinding, b: ReportedFinding): number {
  return (
    ORIGIN_ORDER.indexOf(a.origin) - ORIGIN_ORDER.indexOf(b.origin) ||
    Number(a.flaky) - Number(b.flaky) ||
    Number(a.partlyReduced) - Number(b.partlyReduced) ||
    a.case.program.rules.length - b.case.program.rules.length ||
    countFacts(a.case.program) - countFacts(b.case.program)
  );
}
