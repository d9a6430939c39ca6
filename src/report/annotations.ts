import { coverageAnnotations } from './coverage.js';
import { explanation } from './explain.js';
import { fixesOf } from './fixes.js';
import { warningsOf } from './overview.js';
import type { Dialect, IssueLinks, Report } from './report.js';
import { oneLine, plainText } from './text.js';
import { titleOf } from './title.js';

export interface Annotation {
  readonly level: 'error' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
  /** The lines of the pull request's diff to show it at. */
  readonly place?: { readonly file: string; readonly startLine: number; readonly endLine: number };
}

/** A step shows ten of each level, and the last error is the verdict. */
const ROOM = { error: 9, warning: 10, notice: 10 };

const LEVELS = { regression: 'error', unknown: 'warning', preexisting: 'notice' } as const;
const PREFACES = { regression: 'Regression. ', unknown: '', preexisting: 'Old bug, which the base has too. ' };
const EXPOSED = 'Old bug, which this change exposes. ';

/** What the comment and the summary say, for the run's page. */
export function annotations(report: Report, dialect: Dialect, issues: IssueLinks = new Map()): Annotation[] {
  const where = (id: string) => issues.get(id)?.url ?? `${id} in the job summary`;
  const all: Annotation[] = [
    ...fixesOf(report, issues).map(({ id, issue, passing, cases }) => ({
      level: 'notice' as const,
      title: passing < cases ? 'This change fixes part of a bug' : 'This change fixes a bug',
      message: `A stored case of "${oneLine(issue?.title ?? id)}" fails on the base and passes here. See ${where(id)}`,
    })),
    // A step shows few notices, so those of exposed bugs go before those of other old bugs.
    ...report.findings
      .toSorted((a, b) => Number(!a.exposed) - Number(!b.exposed))
      .map((finding) => ({
        level: LEVELS[finding.origin],
        title: titleOf(finding, dialect.title, report.findings),
        message: `${finding.exposed ? EXPOSED : PREFACES[finding.origin]}${explanation(finding, dialect, (text) => oneLine(text))} See ${where(finding.id)}`,
      })),
    ...warningsOf(report).map((message) => ({ level: 'warning' as const, title: 'crossrule', message })),
    ...coverageAnnotations(report),
  ];
  return Object.values(LEVELS)
    .flatMap((level) => all.filter((annotation) => annotation.level === level).slice(0, ROOM[level]))
    .map((annotation) => ({ ...annotation, message: plainText(annotation.message) }));
}
