import { coverageSection, hasCoverageNews } from './coverage.js';
import { fixesOf } from './fixes.js';
import { findingSection } from './issue.js';
import { blocks, bullets, code, details, firstThatFits, MAX_BODY } from './markdown.js';
import { testedText, warningsOf } from './overview.js';
import { fixedBugs, isRegression } from './report.js';
import type { Dialect, IssueLink, IssueLinks, Report, ReportedFinding } from './report.js';
import { smallestFirst } from './smallest.js';
import { counted, listed, seenText } from './text.js';
import { markdownTitle } from './title.js';

/** A summary may have 1 MiB, and a character takes three bytes at most. */
const MAX_SUMMARY = Math.floor((1024 * 1024) / 3);
const MAX_SECTIONS = 20;

const EXPOSED_PREFACE =
  'The base does not fail these cases in the same way, but each comes with evidence that its bug is older. ' +
  'They do not count as regressions.';

interface Page {
  readonly report: Report;
  readonly dialect: Dialect;
  readonly issues: IssueLinks;
  /** Whether the list of old bugs is folded. */
  readonly foldsOldBugs: boolean;
}

/** The job summary and `summary.md`. Every finding that fits is there in full, since it may have no issue. */
export function jobSummary(report: Report, dialect: Dialect, issues: IssueLinks = new Map()): string {
  const features = Object.entries(report.stats.features).map(([name, count]) => `${code(name)} ${count}`);
  const coverage = features.length > 0 && details('Checked rules with a result, by feature', listed(features, 300));
  const page = { report, dialect, issues, foldsOldBugs: false };
  return `${overview(page, inReadingOrder(report), MAX_SUMMARY, coverage)}\n`;
}

/** The comment on a pull request. Old bugs are only a folded list, unless the change exposes them. */
export function pullRequestComment(report: Report, dialect: Dialect, issues: IssueLinks): string {
  const inFull = inReadingOrder(report).filter(
    (finding) => isRegression(finding) || finding.exposed || (finding.origin === 'unknown' && !issues.has(finding.id)),
  );
  const run = report.runUrl !== undefined && `The job summary is on [the run's page](${report.runUrl}).`;
  // The rest is left for the marker by which the comment is found again.
  return overview({ report, dialect, issues, foldsOldBugs: true }, inFull, MAX_BODY - 500, run);
}

/**
 * Whether there is reason to start a comment on a pull request. An old bug is one only if the change exposes it.
 * @param old The ids of the findings that their issues show to be old.
 */
export function hasNews(report: Report, old: readonly string[] = []): boolean {
  const isNews = ({ id, origin, exposed }: ReportedFinding) =>
    origin === 'regression' || exposed === true || (origin === 'unknown' && !old.includes(id));
  return (
    report.findings.some(isNews) || fixedBugs(report).length + report.problems.length > 0 || hasCoverageNews(report)
  );
}

/** The findings under each heading. Regressions are listed from the smallest, as in their issue. */
function groupsOf({ findings }: Report) {
  return {
    regressions: findings.filter(isRegression).toSorted(smallestFirst),
    unknown: findings.filter(({ origin }) => origin === 'unknown'),
    exposed: findings.filter(({ exposed }) => exposed),
    old: findings.filter(({ origin, exposed }) => origin === 'preexisting' && !exposed),
  };
}

const inReadingOrder = (report: Report): ReportedFinding[] => Object.values(groupsOf(report)).flat();

function overview(page: Page, inFull: readonly ReportedFinding[], limit: number, footer: string | false): string {
  const most = Math.min(inFull.length, MAX_SECTIONS);
  const version = (sections: number, room: number, items: number) => () =>
    blocks(compose(page, inFull.slice(0, sections), room, items), footer);
  // When space runs out, fewer findings are shown in full, so that those keep their tables.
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
  const { regressions, unknown, exposed, old } = groupsOf(report);
  /** @param unfolded How many of the findings are shown open. */
  const body = (findings: readonly ReportedFinding[], unfolded = Infinity) => {
    const brief = findings.filter((finding) => !inFull.includes(finding)).map((finding) => headline(finding, page));
    const full = findings.filter((finding) => inFull.includes(finding));
    return blocks(...full.map((finding, at) => section(finding, page, room, at >= unfolded)), bullets(brief, items));
  };
  const part = (heading: string, text: string) => text !== '' && blocks(`### ${heading}`, text);
  const severalShapes =
    regressions.length > 1 && 'The change fails in several shapes, which may or may not have one cause.';
  const isLeft = ({ id, partlyReduced }: ReportedFinding) => partlyReduced && !issues.has(id);
  const oldBugs = blocks(
    body(
      old.filter((finding) => !isLeft(finding)),
      0,
    ),
    old.some(isLeft) && 'These are only partly reduced, so filing them is left to the nightly run:',
    body(old.filter(isLeft), 0),
  );
  const declined = report.declined.map(
    ({ path, line, reason }) => `${code(line ? `${path}:${line}` : path)} ${code(reason)}`,
  );
  return blocks(
    `## crossrule: ${verdict(page)}`,
    part('Regressions', blocks(severalShapes, body(regressions, 1))),
    part(
      report.baseCommit && report.baseError === undefined
        ? 'Findings of unknown origin'
        : 'Findings not compared with a base',
      body(unknown),
    ),
    part('Old bugs that this change exposes', exposed.length > 0 ? blocks(EXPOSED_PREFACE, body(exposed)) : ''),
    part('Fixed by this change', bullets(fixedLines(page), items)),
    part(
      'Old bugs, which the base has too',
      oldBugs && page.foldsOldBugs ? details(counted(old.length, 'finding'), oldBugs) : oldBugs,
    ),
    part('Declined', bullets(declined, items)),
    '### What was tested',
    testedText(report, dialect, code),
    bullets(warningsOf(report, code), items),
    coverageSection(report),
  );
}

/** Findings are counted as shapes, since several may have one cause. */
function verdict({ report, issues }: Page): string {
  const { regressions, unknown, exposed, old } = groupsOf(report);
  const shapes = ({ length }: readonly unknown[], noun: string) =>
    length > 0 && (length === 1 ? `1 ${noun}` : `${length} shapes of ${noun}`);
  const fixes = fixesOf(report, issues);
  const whole = fixes.filter(({ passing, cases }) => passing === cases).length;
  const parts = [
    shapes(regressions, 'regression'),
    unknown.length > 0 && counted(unknown.length, 'finding'),
    regressions.length + unknown.length === 0 &&
      exposed.length + old.length + fixes.length > 0 &&
      'no regression found',
    whole > 0 && `${counted(whole, 'bug')} fixed`,
    fixes.length > whole && `${counted(fixes.length - whole, 'bug')} partly fixed`,
    shapes(exposed, 'exposed old bug'),
    shapes(old, 'old bug'),
  ];
  return parts.filter(Boolean).join(', ') || (report.stats.rulesChecked > 0 ? 'no finding' : 'no rule was checked');
}

const fixedLines = ({ report, issues }: Page): string[] =>
  fixesOf(report, issues).map((fix) => {
    const { id, issue } = fix;
    const name = issue ? `${link(issue)} ${code(issue.title.replaceAll('`', ''))}` : code(id);
    return fix.passing < fix.cases ? `${name}: only ${fix.passing} of its ${fix.cases} cases pass` : name;
  });

const link = ({ number, url }: IssueLink): string => `[#${number}](${url})`;

function headline(finding: ReportedFinding, { report, dialect, issues }: Page): string {
  const issue = issues.get(finding.id);
  const notes = [issue ? link(issue) : code(finding.id), seenText(finding.hits)];
  return `${markdownTitle(finding, dialect.title, report.findings)} · ${notes.join(' · ')}`;
}

function section(finding: ReportedFinding, page: Page, room: number, folded: boolean): string {
  // A summary may be rendered from a stranger's files, so it takes no link from them.
  const text = findingSection({ ...finding, runUrl: undefined }, page.dialect, room);
  return blocks(`#### ${headline(finding, page)}`, folded ? details('Table and reproducer', text) : text);
}
