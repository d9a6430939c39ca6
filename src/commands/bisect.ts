import { bisect, bisectBackwards, type Culprit, type Judgement, type Search } from '../build/bisect.js';
import type { Builds } from '../build/builds.js';
import type { WorkTree } from '../build/work-tree.js';
import type { Driver } from '../engines/engine.js';
import { saveFirstBad, withFirstBad } from '../report/index.js';
import type { Report, ReportedFinding } from '../report/report.js';
import { shortCommit } from '../support/commit.js';
import { withDeadline } from '../support/deadline.js';
import { SetupError } from '../support/errors.js';
import type { KnownBug } from '../triage/finding.js';
import { type Context, withBuilds } from './context.js';
import { openFinding, replayOn } from './replay.js';
import type { Verdict } from './verdict.js';

const JUDGEMENTS = { fails: 'bad', passes: 'good', inconclusive: 'skip' } as const;
/** A longer list of candidates would tell the reader nothing. */
const MAX_CANDIDATES = 10;

/** `crossrule bisect`. */
export async function bisectFinding(
  given: Context,
  path: string,
  ends: { good: string; bad: string },
): Promise<Verdict> {
  const { driver, bug, folder } = await openFinding(given, path);
  return withBuilds(given, async (builds) => {
    builds.requireRebuildable('Cannot bisect');
    const context = withBudget(given);
    const { repository } = builds;
    const good = await repository.commit(ends.good);
    const bad = await repository.commit(ends.bad);
    const search = searchFor(context, driver, builds, builds.newTree(), bug);
    if ((await search.judge(bad)) !== 'bad') {
      throw new SetupError(`The finding was not seen to fail at ${ends.bad}. Pass a commit where it does as --bad.`);
    }
    if ((await search.judge(good)) !== 'good') {
      throw new SetupError(`The finding was not seen to pass at ${ends.good}. Pass a commit where it does as --good.`);
    }
    const culprit = await bisect(search, good, bad);
    const commits = candidates(culprit);
    if (!commits) {
      const left = `${culprit.untested.length} commits before ${shortCommit(culprit.commit)} are untested`;
      throw new SetupError(`The bisection did not finish: ${left}. Raise bisect-time, or make build work on them.`);
    }
    context.log.info(commits.length === 1 ? 'The first bad commit is:' : 'The first bad commit is one of:');
    for (const commit of commits) context.log.info(`${commit} ${await repository.subject(commit)}`);
    if (folder !== undefined) await saveFirstBad(folder, commits, driver);
    return { code: 0 };
  });
}

/** Spends `bisect-time` on the findings that have no issue yet. It never fails the run. */
export async function bisectNewFindings(
  given: Context,
  driver: Driver,
  builds: Builds,
  found: Report,
  known: readonly KnownBug[] = [],
): Promise<Report> {
  const fresh = found.findings.filter(({ id, flaky }) => !flaky && !known.some((bug) => bug.id === id));
  if (given.settings['bisect-time'] === 0 || fresh.length === 0 || given.signal.aborted) return found;
  const context = withBudget(given);
  let report = found;
  try {
    builds.requireRebuildable('Cannot bisect');
    const tree = builds.newTree();
    for (const finding of fresh) {
      const culprit = await culpritOf(searchFor(context, driver, builds, tree, finding), builds, report, finding);
      const commits = culprit && candidates(culprit);
      if (commits) report = withFirstBad(report, finding.id, commits);
      context.log.info(`First bad commit of ${finding.id}: ${commits?.map(shortCommit).join(' or ') ?? 'not found'}`);
    }
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    context.log.warn(error.message);
  }
  return report;
}

async function culpritOf(search: Search, builds: Builds, { engine, baseCommit }: Report, { origin }: ReportedFinding) {
  const head = await builds.repository.commit(engine.commit ?? 'HEAD');
  if (origin === 'regression' && baseCommit !== undefined) return bisect(search, baseCommit, head);
  return bisectBackwards(search, origin === 'preexisting' ? (baseCommit ?? head) : head);
}

function searchFor(context: Context, driver: Driver, builds: Builds, tree: WorkTree, bug: KnownBug): Search {
  const { signal, log } = context;
  const judge = async (commit: string): Promise<Judgement> => {
    try {
      const { outcome, reason } = await replayOn(context, driver, await builds.buildIn(tree, commit, signal), bug);
      log.info(`${shortCommit(commit)}: ${JUDGEMENTS[outcome]}${reason ? `. ${reason}` : ''}`);
      return JUDGEMENTS[outcome];
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      log.info(`${shortCommit(commit)}: skip. ${error.message.replace(/ Its log ends:.*/s, '')}`);
      return 'skip';
    }
  };
  return { git: builds.repository.git, judge, signal };
}

function withBudget(context: Context): Context {
  const budget = context.settings['bisect-time'];
  return budget === 0 ? context : { ...context, signal: withDeadline(context.signal, budget) };
}

function candidates({ commit, untested }: Culprit): string[] | undefined {
  return untested.length < MAX_CANDIDATES ? [...untested, commit] : undefined;
}
