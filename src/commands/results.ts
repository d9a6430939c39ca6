// The end of a run, shared by the commands that make a report and the one that reads reports back.
import { relative } from 'node:path';
import type { Driver } from '../engines/engine.js';
import { publish } from '../publish/index.js';
import type { Publication } from '../publish/publication.js';
import { reachedText } from '../report/coverage.js';
import { findingText, testedText, warningsOf } from '../report/index.js';
import type { Dialect, Report } from '../report/report.js';
import type { Context } from './context.js';
import { declinedText } from './programs.js';
import { testedNothing, type Verdict, verdictOf } from './verdict.js';

export interface Outcome {
  readonly report: Report;
  readonly dialect: Dialect;
  readonly publication: Publication | undefined;
  readonly verdict: Verdict;
  readonly reportFile?: string;
}

/**
 * - `write`: to GitHub.
 * - `print`: a dry run.
 * - `outline`: a dry run that says what it would write, without the text.
 * - `none`: GitHub is at most read, to tell old findings from new.
 */
export type Publishing = 'write' | 'print' | 'outline' | 'none';

export function showFindings(context: Context, report: Report, driver: Driver, folderOf: (id: string) => string): void {
  for (const finding of report.findings) {
    const files = shownPath(context, folderOf(finding.id));
    context.log.info(`\n${findingText(finding, report, driver)}\nIts files are in ${files}\n`);
  }
  for (const file of report.declined) context.log.info(`Declined ${declinedText(file)}`);
}

export async function conclude(context: Context, report: Report, dialect: Dialect, how: Publishing): Promise<Outcome> {
  const { settings, log, change } = context;
  for (const warning of warningsOf(report)) log.warn(warning);
  log.info(testedText(report, dialect));
  if (report.coverage) log.info(reachedText(report.coverage));
  const publication = await publishReport(context, report, dialect, how);
  const verdict = verdictOf({
    report,
    publication,
    failOn: settings['fail-on'],
    minCoverage: settings['min-coverage'],
    occasion: change.occasion,
  });
  return { report, dialect, publication, verdict };
}

async function publishReport(context: Context, report: Report, dialect: Dialect, how: Publishing) {
  const { settings, tracker, signal, log } = context;
  if (signal.aborted || testedNothing(report)) return undefined;
  const options = { fileIssues: settings['file-issues'], labels: settings.labels, maxIssues: settings['max-issues'] };
  if (how === 'none') {
    if (!tracker || report.baseError === undefined) return undefined;
    const { old } = await publish(tracker, report, dialect, { ...options, dryRun: true });
    return { ...NOTHING_PUBLISHED, old };
  }
  if (!tracker && how === 'write') {
    const error = 'There is no token or no GITHUB_REPOSITORY. Set both, or use mode: run, which publishes nothing.';
    return { ...NOTHING_PUBLISHED, errors: [error] };
  }
  const publication = await publish(tracker, report, dialect, { ...options, dryRun: how !== 'write' });
  for (const line of publication.log) log.info(how === 'outline' ? line.replace(/:\n.*/s, '.') : line);
  return publication;
}

const NOTHING_PUBLISHED: Publication = { issues: new Map(), opened: [], reopened: [], old: [], errors: [], log: [] };

export function shownPath({ cwd }: Pick<Context, 'cwd'>, path: string): string {
  const inside = relative(cwd, path);
  return inside.startsWith('..') ? path : inside || '.';
}
