import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf, SetupError } from '../support/errors.js';
import { findingFiles } from './finding-files.js';
import { mergeReports } from './merge.js';
import { findingFolder, REPORT_FILE } from './out.js';
import { readFindingFolder, readJsonFile } from './read-finding.js';
import { type Dialect, goesBy, type Report, type ReportedFinding } from './report.js';
import { readCoverage } from './schema/coverage.js';
import { reportFileSchema } from './schema/report.js';
import { listed, oneLine, plainText } from './text.js';

/** Downloaded artifacts lie a level or two below the folder that was named. */
const SEARCH_DEPTH = 3;

/**
 * Reads and merges the `out` folders at or below `dirs`. They are untrusted. What is missing or
 * damaged goes to the report's `problems`. @throws SetupError if no run can be read at all.
 */
export async function readRuns(
  dirs: readonly string[],
  loadDialect: (engine: string) => Promise<Dialect>,
): Promise<{ report: Report; dialect: Dialect }> {
  const problems: string[] = [];
  const runs: Report[] = [];
  for (const folder of await outFolders(dirs, problems)) {
    await readRun(folder).then(
      (run) => runs.push(run),
      (error: unknown) => problems.push(messageOf(error)),
    );
  }
  const commonest = mostCommon(runs);
  if (!commonest) throw nothingToReport(problems);
  const dialect = await loadDialect(commonest.engine.name);
  const chosen = mostCommon(runs.filter(({ engine }) => goesBy(dialect, engine.name)));
  const alike = runs.filter((run) => chosen && subjectOf(run) === subjectOf(chosen));
  for (const run of runs.filter((other) => !alike.includes(other))) {
    problems.push(`A run tested ${subjectOf(run)}, not ${chosen ? subjectOf(chosen) : dialect.name}.`);
  }
  const [first, ...others] = alike.map((run) => withPrintableFindings(run, dialect));
  if (!first) throw nothingToReport(problems);
  return { report: mergeReports([first, ...others], problems), dialect };
}

const nothingToReport = (problems: readonly string[]) =>
  new SetupError(plainText(`There is no run to report. ${listed(problems.map((problem) => oneLine(problem, 1000)))}`));

const subjectOf = ({ engine }: Report): string => (engine.commit ? `${engine.name} at ${engine.commit}` : engine.name);

function mostCommon(runs: readonly Report[]): Report | undefined {
  const votes = (run: Report) => runs.filter((other) => subjectOf(other) === subjectOf(run)).length;
  return runs.toSorted((a, b) => votes(b) - votes(a))[0];
}

async function outFolders(dirs: readonly string[], problems: string[]): Promise<string[]> {
  const folders = new Map<string, string>();
  for (const dir of dirs) {
    const found = await search(dir, SEARCH_DEPTH);
    if (found.length === 0) problems.push(`There is no ${REPORT_FILE} in or below ${dir}.`);
    for (const folder of found) folders.set(resolve(folder), folder);
  }
  return [...folders.values()];
}

async function search(dir: string, depth: number): Promise<string[]> {
  const entries = await readdir(dir, { withFileTypes: true }).catch(() => []);
  // A folder with findings and no report is a damaged run, and reading it will say so.
  if (entries.some(({ name }) => name === REPORT_FILE || name === 'findings')) return [dir];
  const below = depth > 0 ? entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(dir, name)) : [];
  return (await Promise.all(below.sort().map((folder) => search(folder, depth - 1)))).flat();
}

async function readRun(folder: string): Promise<Report> {
  const file = await readJsonFile(join(folder, REPORT_FILE), reportFileSchema);
  const findings: ReportedFinding[] = [];
  const problems = [...file.problems];
  for (const id of new Set(file.findings.map((finding) => finding.id))) {
    try {
      const finding = await readFindingFolder(findingFolder(folder, id));
      if (finding.id === id && finding.engine.name === file.engine.name) findings.push(finding);
      else problems.push(`${findingFolder(folder, id)} holds a finding of another run.`);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  return { ...file, ...readCoverage(file), findings, problems };
}

/** A program can pass the schema and still use what this engine's language lacks. */
function withPrintableFindings(run: Report, dialect: Dialect): Report {
  const problems = [...run.problems];
  const findings = run.findings.filter((finding) => {
    try {
      findingFiles(finding, dialect);
      return true;
    } catch (error) {
      problems.push(`Finding ${finding.id} cannot be written for ${dialect.title}: ${messageOf(error)}`);
      return false;
    }
  });
  return { ...run, findings, problems };
}
