// Programs that people wrote: the files of `check`, and the corpus of a campaign.
import { resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { runCampaign } from '../campaign/campaign.js';
import { checkPrograms } from '../campaign/check.js';
import type { DeclinedFile, Job, RunResult } from '../campaign/job.js';
import type { Driver, ParsedProgram } from '../engines/engine.js';
import { checkFactCount } from '../engines/parsing/limits.js';
import { countFacts } from '../report/evidence.js';
import { Declined, SetupError } from '../support/errors.js';
import { type Place, withEngine } from './engine.js';

/** The part of a run that differs between `run` and `check`. */
export type Tester = (context: Place, driver: Driver, job: Job) => Promise<RunResult>;

export const campaign: Tester = async (context, driver, job) => {
  const { parsed: corpus, declined } = await readCorpus(context, driver, job);
  context.log.info(`Testing ${driver.title} for up to ${job.settings.timeMs / 1000} s with seed ${job.settings.seed}.`);
  const result = await runCampaign({ ...job, corpus });
  return { ...result, unusedCorpus: [...declined, ...(result.unusedCorpus ?? [])] };
};

export function checkOf(paths: readonly string[]): Tester {
  return async (context, driver, job) => {
    const { parsed, declined } = await parseFiles(context, driver, job, paths);
    const result = await checkPrograms(job, parsed);
    declined.push(...result.declined);
    // Beside other files, one with only facts is no reason to fail.
    if (declined.length === 0 && result.findings.length === 0 && parsed.every(hasNoRule))
      declined.push(...parsed.map(({ path }) => ({ path, reason: 'it has no rule to check' })));
    return { ...result, declined };
  };
}

const hasNoRule = ({ program }: ParsedProgram) => program.rules.length === 0;

export function declinedText({ path, line, reason }: DeclinedFile): string {
  const place = line === undefined ? path : `${path}:${line}`;
  return `${place}: ${reason}`;
}

async function readCorpus(context: Place, driver: Driver, job: Job) {
  const { settings, cwd, log } = context;
  if (settings.corpus.length === 0) return { parsed: [], declined: [] };
  const paths = (await glob(settings.corpus, { cwd })).sort();
  if (paths.length === 0) throw new SetupError(`No file matches the corpus ${settings.corpus.join(', ')} in ${cwd}.`);
  const { parsed, declined } = await parseFiles(context, driver, job, paths);
  const [first] = declined;
  const note = `The corpus has ${parsed.length} usable programs of ${paths.length}.`;
  if (first && parsed.length === 0) log.warn(`${note} The first was declined: ${declinedText(first)}`);
  else log.info(note);
  return { parsed, declined };
}

async function parseFiles({ settings, cwd }: Place, driver: Driver, job: Job, paths: readonly string[]) {
  if (!driver.parse) {
    throw new SetupError(`crossrule cannot read programs for ${driver.title}. Use run, without a corpus.`);
  }
  const profile = await withEngine(job.openEngine(), (engine) => Promise.resolve(engine.profile));
  const factsDir = settings.facts === undefined ? undefined : resolve(cwd, settings.facts);
  const parsed: (ParsedProgram & { path: string })[] = [];
  const declined: DeclinedFile[] = [];
  for (const path of paths) {
    if (job.signal?.aborted) break;
    try {
      const file = await driver.parse(resolve(cwd, path), { profile, factsDir });
      checkFactCount(countFacts(file.program));
      parsed.push({ ...file, path });
    } catch (error) {
      if (!(error instanceof Declined || error instanceof SetupError)) throw error;
      declined.push({ path, line: error instanceof Declined ? error.line : undefined, reason: error.message });
    }
  }
  return { parsed, declined };
}
