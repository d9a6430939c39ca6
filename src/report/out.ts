import { lstat, mkdir, mkdtemp, readFile, realpath, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, SetupError } from '../support/errors.js';
import { countFacts } from './evidence.js';
import { describingFiles, findingFiles, type Files } from './finding-files.js';
import { readFindingFolder } from './read-finding.js';
import { refusedFiles } from './refused-files.js';
import { FORMAT, type Dialect, type IssueLinks, type Report } from './report.js';
import { coverageJson } from './schema/coverage.js';
import { OUT_PATH, writtenFilesSchema } from './schema/report.js';
import { jobSummary } from './summary.js';
import { titleOf } from './title.js';

export const REPORT_FILE = 'report.json';
const SUMMARY_FILE = 'summary.md';

export const findingFolder = (out: string, id: string): string => join(out, 'findings', id);

/** Makes sure, before any work is done, that `out` can be written, and removes what an earlier run wrote there. */
export async function claimOut(out: string): Promise<void> {
  await explainingFailure(out, async () => {
    await mkdir(out, { recursive: true });
    await rmdir(await mkdtemp(join(out, 'probe-')));
    await removeEarlierRun(out);
    await refuseToOverwrite(out, [REPORT_FILE, SUMMARY_FILE]);
  });
}

export async function writeOut(out: string, report: Report, dialect: Dialect, issues: IssueLinks = new Map()) {
  const files: Files = new Map([[SUMMARY_FILE, jobSummary(report, dialect, issues)]]);
  for (const finding of report.findings) {
    for (const [name, text] of findingFiles(finding, dialect)) files.set(`findings/${finding.id}/${name}`, text);
  }
  for (const [path, text] of refusedFiles(report, dialect)) files.set(path, text);
  const paths = [...files.keys()];
  const odd = paths.find((path) => !OUT_PATH.test(path));
  if (odd !== undefined) throw new SetupError(`Cannot write ${JSON.stringify(odd)}: it is not a plain file name.`);
  await claimOut(out);
  await explainingFailure(out, async () => {
    await refuseToOverwrite(out, paths);
    // It lists the others, so it goes first: a write that fails half way leaves no file unaccounted for.
    await create(join(out, REPORT_FILE), reportJson(report, dialect, issues, paths));
    for (const [path, text] of files) await create(join(out, path), text);
  });
  return { reportFile: join(out, REPORT_FILE), folderOf: (id: string) => findingFolder(out, id) };
}

/** Adds the result of a bisection to a finding's folder. */
export async function saveFirstBad(folder: string, firstBad: readonly string[], dialect: Dialect): Promise<void> {
  const files = describingFiles({ ...(await readFindingFolder(folder)), firstBad }, dialect);
  await explainingFailure(folder, async () => {
    for (const [name, text] of files) {
      await rm(join(folder, name), { force: true });
      await create(join(folder, name), text);
    }
  });
}

function reportJson(report: Report, dialect: Dialect, issues: IssueLinks, files: readonly string[]): string {
  const { engine, seed, stats, findings: all, switchedOff, ...rest } = report;
  const findings = all.map((finding) => {
    const { id, kind, origin, flaky, hits, firstSeenSeconds, features, blame, fingerprint, partlyReduced } = finding;
    const { program } = finding.case;
    return {
      ...{ id, kind, title: titleOf(finding, dialect.title, all), origin, flaky, hits, firstSeenSeconds },
      ...{ rules: program.rules.length, facts: countFacts(program), features, blame, fingerprint, partlyReduced },
      ...{ exposed: finding.exposed, stack: finding.stack },
      ...{ message: finding.message, firstBad: finding.firstBad, issue: issues.get(id)?.url },
    };
  });
  const off = switchedOff.map(({ feature, message }) => ({ feature, message }));
  const coverage = report.coverage && coverageJson(report.coverage);
  const file = { format: FORMAT, engine, seed, stats, findings, switchedOff: off, ...rest, coverage, files };
  return `${JSON.stringify({ ...file, refused: undefined }, null, 2)}\n`;
}

async function create(file: string, text: string): Promise<void> {
  await mkdir(dirname(file), { recursive: true });
  try {
    await writeFile(file, text, { flag: 'wx' });
  } catch (error) {
    // Half a report.json would not be recognised as ours, and would block the next run.
    if (codeOf(error) !== 'EEXIST') await rm(file, { force: true });
    throw error;
  }
}

async function removeEarlierRun(out: string): Promise<void> {
  const files = await writtenFiles(out);
  if (!files) return;
  for (const path of files) if (await staysInside(out, path)) await rm(join(out, path), { force: true });
  const folders = new Set(files.flatMap(foldersAbove));
  for (const folder of [...folders].sort().reverse()) {
    // A folder that still holds somebody's own file stays.
    if (await staysInside(out, folder)) await rmdir(join(out, folder)).catch(() => undefined);
  }
  await rm(join(out, REPORT_FILE), { force: true });
}

async function writtenFiles(out: string): Promise<string[] | undefined> {
  try {
    return writtenFilesSchema.parse(JSON.parse(await readFile(join(out, REPORT_FILE), 'utf8'))).files;
  } catch {
    return undefined;
  }
}

const foldersAbove = (path: string): string[] =>
  path.includes('/') ? [dirname(path), ...foldersAbove(dirname(path))] : [];

/** `out` may come with a stranger's checkout, where a link could lead anywhere. */
async function staysInside(out: string, path: string): Promise<boolean> {
  const root = await realpath(out);
  for (const folder of foldersAbove(path)) {
    const actual = await realpath(join(out, folder)).catch(() => undefined);
    if (actual !== undefined) return actual === join(root, folder);
  }
  return true;
}

async function refuseToOverwrite(out: string, paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    const exists = await lstat(join(out, path)).catch(() => undefined);
    if (exists) throw new Error(`${path} is in the way, and crossrule has no record of writing it`);
    if (!(await staysInside(out, path))) throw new Error(`${dirname(path)} lies behind a symbolic link`);
  }
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EEXIST: 'a file is in the way',
  ENOTDIR: 'a file is in the way',
};

async function explainingFailure(out: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (error) {
    const cause = CAUSES[codeOf(error)] ?? messageOf(error);
    throw new SetupError(`Cannot write the results to ${out}: ${cause}. Mend that, or set "out" to another folder.`);
  }
}
