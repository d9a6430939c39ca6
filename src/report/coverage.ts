// What the summary, the comment, the log and the annotations say of coverage.
import { type Coverage, type FileCoverage, leastReached, totalsOf, type Totals } from '../coverage/coverage.js';
import type { Annotation } from './annotations.js';
import { coverageAdvice } from './coverage-advice.js';
import { blocks, bullets, code, firstThatFits } from './markdown.js';
import type { Report } from './report.js';
import { counted, listed, oneLine, plainText } from './text.js';

/** The section's share of a comment, in characters. The findings get the rest. */
const ROOM = 16_000;
const MAX_ANNOTATIONS = 5;
const MAX_LEAST_REACHED = 15;

interface Span {
  readonly start: number;
  readonly end: number;
}

/** Whether an executable line changed. Unmeasured files do not count, since every document is one. */
export const hasCoverageNews = ({ coverage }: Report): boolean =>
  coverage?.scope === 'change' && coverage.files.length > 0;

/** It rounds down, so that 100% means every line. */
export const percentReached = ({ reached, executable }: Totals): string =>
  `${Math.floor((100 * reached) / executable)}%`;

/** The result in one sentence. */
export function reachedText({ scope, files, unmeasured }: Coverage): string {
  const totals = totalsOf(files);
  const noun = scope === 'change' ? 'changed executable line' : 'executable line';
  if (totals.executable === 0) return `There is no ${noun}${unmeasured.length > 0 ? ' in a measured file' : ''}.`;
  const share = `${totals.reached.toLocaleString('en')} of ${counted(totals.executable, noun)}`;
  const caveat = scope === 'change' && totals.reached === 0 ? ' This check says nothing about them.' : '';
  return `The run reached ${share} (${percentReached(totals)}).${caveat}`;
}

/** The section of the summary and the comment. */
export function coverageSection(report: Report): string | undefined {
  const { coverage } = report;
  if (!coverage) return undefined;
  const version = (files: number, spans: number) => () => section(report, coverage, files, spans);
  return firstThatFits(ROOM, [version(30, 20), version(15, 5), version(5, 2), version(0, 0)]);
}

function section(report: Report, coverage: Coverage, maxFiles: number, maxSpans: number): string {
  const isChange = coverage.scope === 'change';
  const heading = blocks(isChange ? '### Changed lines' : '### Lines reached', reachedText(coverage));
  if (maxFiles === 0) return heading;
  const files = leastReached(coverage.files);
  const shown = files.slice(0, isChange ? maxFiles : Math.min(maxFiles, MAX_LEAST_REACHED));
  const link = linker(report);
  const item = (file: FileCoverage) => {
    const totals = totalsOf([file]);
    if (!isChange) return `${link(code(file.file), file)}: ${totals.reached} of ${counted(totals.executable, 'line')}`;
    const spans = spansOf(file.unreached).map((span) => link(spanText(span), file, span));
    return `${code(file.file)}: ${file.unreached.length === 1 ? 'line' : 'lines'} ${listed(spans, maxSpans)}`;
  };
  const more =
    isChange && files.length > shown.length ? [`and ${counted(files.length - shown.length, 'more file')}`] : [];
  const unmeasured = coverage.unmeasured.map((file) => code(file));
  return blocks(
    heading,
    shown.length > 0 &&
      blocks(
        isChange ? 'Not reached:' : 'The least-reached files:',
        bullets([...shown.map(item), ...more]),
        'To reach more:',
        bullets(coverageAdvice(shown, coverage, report, code)),
      ),
    unmeasured.length > 0 &&
      `Not measured, since the coverage report has no data on them: ${listed(unmeasured, maxFiles)}.`,
  );
}

/** Makes links to the tested commit, or plain text where the repository or the commit is unknown. */
function linker({ coverage, engine: { commit } }: Report) {
  return (text: string, { file }: FileCoverage, span?: Span): string => {
    if (coverage?.repositoryUrl === undefined || commit === undefined) return text;
    const anchor = span ? `#L${span.start}${span.end > span.start ? `-L${span.end}` : ''}` : '';
    return `[${text}](${coverage.repositoryUrl}/blob/${commit}/${urlPath(file)}${anchor})`;
  };
}

/** Unlike `encodeURI`, it leaves nothing that ends a Markdown link, and accepts any string. */
const urlPath = (file: string): string =>
  file.replace(/[^\w./-]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'));

function spansOf(lines: readonly number[]): Span[] {
  const spans: { start: number; end: number }[] = [];
  for (const line of lines) {
    const last = spans.at(-1);
    if (last?.end === line - 1) last.end = line;
    else spans.push({ start: line, end: line });
  }
  return spans;
}

const spanText = ({ start, end }: Span): string => (start === end ? String(start) : `${start}–${end}`);

/** Marks the longest unreached span in each of a few files, for the pull request's diff. */
export function coverageAnnotations({ coverage }: Report): Annotation[] {
  if (coverage?.scope !== 'change') return [];
  return leastReached(coverage.files)
    .slice(0, MAX_ANNOTATIONS)
    .map(({ file, unreached }) => {
      const spans = spansOf(unreached);
      const { start, end } = spans.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
      const lines = `${unreached.length === 1 ? 'line' : 'lines'} ${listed(spans.map(spanText))}`;
      return {
        level: 'notice',
        title: 'Changed, but not tested',
        message: `No program reached ${lines} of ${oneLine(file)}.`,
        place: { file: plainText(oneLine(file, 1000)), startLine: start, endLine: end },
      };
    });
}
