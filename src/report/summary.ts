import { findingSection } from './issue.js';
import { blocks, bullets, code, details, firstThatFits, MAX_BODY } from './markdown.js';
import { testedText, warningsOf } from './overview.js';
import { fixedBugs, isRegression } from './report.js';
import type { Dialect, IssueLink, IssueLinks, Report, ReportedFinding } from './report.js';
import { counted, listed, seenText } from './text.js';
import { markdownTitle } from './title.js';

/** A summary may have 1 MiB, and a character takes three bytes at most. */
const MAX_SUMMARY = Math.floor((1024 * 1024) / 3);
const MAX_SECTIONS = 20;

interface Page {
  readonly report: Report;
  readonly dialect: Dialect;
  readonly issues: IssueLinks;
}

/** The job summary and `summary.md`. Every finding that fits is there in full, since it may have no issue. */
export function jobSummary(report: Report, dialect: Dialect, issues: IssueLinks = new Map()): string {
  const features = Object.entries(report.stats.features).map(([name, count]) => `${code(name)} ${count}`);
  const coverage = features.length > 0 && details('Checked rules with a result, by feature', listed(features, 300));
  return `${overview({ report, dialect, issues }, report.findings, MAX_SUMMARY, coverage)}\n`;
}

/** The comment on a pull request. Old bugs are only links, if they have an issue to link to. */
export function pullRequestComment(report: Report, dialect: Dialect, issues: IssueLinks): string {
  const inFull = report.findings.filter(
    (finding) => isRegression(finding) || (finding.origin === 'unknown' && !issues.has(finding.id)),
  );
  const run = report.runUrl !== undefined && `[The run](${report.runUrl}) has every finding in full.`;
  // The rest is left for the marker by which the comment is found again.
  return overview({ report, dialect, issues }, inFull, MAX_BODY - 500, run);
}

export const hasNews = (report: Report): boolean =>
  report.findings.length + fixedBugs(report).length + report.problems.length > 0;

function overview(page: Page, inFull: readonly ReportedFinding[], limit: number, footer: string | false): string {
  const most = Math.min(inFull.length, MAX_SECTIONS);
  const version = (sections: number, room: number, items: number) => () =>
    blocks(compose(page, inFull.slice(0, sections), room, items), footer);
  // Whole tables for fewer findings are of more use than none for all of them.
  const fewer = Array.from({ length: most }, (_, dropped) => most - dropped);
  return firstThatFits(limit, [
    version(most, limit, 200),
    ...fewer.map((sections) => version(sections, Math.max((limit * 0.8) / sections, limit * 0.2), 50)),
    version(0, 0, 20),
    () => compose(page, [], 0, 3),
  ]);
}

function compose(page: Page, inFull: readonly ReportedFinding[], room: number, items: number): string {
  const { report, dialect, issues } = page;
  const group = (heading: string, origin: ReportedFinding['origin']) => {
    const findings = report.findings.filter((finding) => finding.origin === origin);
    const brief = findings.filter((finding) => !inFull.includes(finding)).map((finding) => headline(finding, page));
    const full = findings.filter((finding) => inFull.includes(finding)).map((finding) => section(finding, page, room));
    return findings.length > 0 && blocks(`### ${heading}`, ...full, bullets(brief, items));
  };
  const list = (heading: string, lines: readonly string[]) =>
    lines.length > 0 && blocks(`### ${heading}`, bullets(lines, items));
  const fixed = fixedBugs(report).map((id) => {
    const issue = issues.get(id);
    return issue ? `${link(issue)} ${code(issue.title.replaceAll('`', ''))}` : code(id);
  });
  const declined = report.declined.map(
    ({ path, line, reason }) => `${code(line ? `${path}:${line}` : path)} ${code(reason)}`,
  );
  return blocks(
    `## crossrule: ${verdict(report)}`,
    group('Regressions', 'regression'),
    group('Findings not compared with a base', 'unknown'),
    list('Fixed by this change', fixed),
    group('Old bugs, which the base has too', 'preexisting'),
    list('Declined', declined),
    '### What was tested',
    testedText(report, dialect, code),
    bullets(warningsOf(report, code), items),
  );
}

function verdict(report: Report): string {
  const count = (origin: ReportedFinding['origin']) =>
    report.findings.filter((found) => found.origin === origin).length;
  const [regressions, unknown, old] = [count('regression'), count('unknown'), count('preexisting')];
  const fixed = fixedBugs(report).length;
  const parts = [
    regressions > 0 && counted(regressions, 'regression'),
    unknown > 0 && counted(unknown, 'finding'),
    regressions + unknown === 0 && old + fixed > 0 && 'no regression',
    fixed > 0 && `${counted(fixed, 'bug')} fixed`,
    old > 0 && counted(old, 'old bug'),
  ];
  return parts.filter(Boolean).join(', ') || (report.stats.rulesChecked > 0 ? 'no finding' : 'no rule was checked');
}

const link = ({ number, url }: IssueLink): string => `[#${number}](${url})`;

function headline(finding: ReportedFinding, { report, dialect, issues }: Page): string {
  const issue = issues.get(finding.id);
  const notes = [issue ? link(issue) : code(finding.id), seenText(finding.hits)];
  return `${markdownTitle(finding, dialect.title, report.findings)} · ${notes.join(' · ')}`;
}

function section(finding: ReportedFinding, page: Page, room: number): string {
  // A summary may be rendered from a stranger's files, so it takes no link from them.
  const text = findingSection({ ...finding, runUrl: undefined }, page.dialect, room);
  return blocks(
    `#### ${headline(finding, page)}`,
    finding.origin === 'preexisting' ? details('Table and reproducer', text) : text,
  );
}
