import type { FailedProbe, Trouble } from '../campaign/attempt.js';
import { BasicsFailed, surveyFeatures } from '../campaign/startup.js';
import type { Program } from '../datalog/program.js';
import type { Driver } from '../engines/engine.js';
import { indent, plainText } from '../report/text.js';
import { SetupError } from '../support/errors.js';
import { type Context, withBuilds } from './context.js';
import { driverOf } from './engine.js';
import { prepareJob } from './job.js';
import type { Verdict } from './verdict.js';

const HEADINGS: Readonly<Record<Trouble, string>> = {
  refused: 'The engine refused',
  unreadable: 'The answer could not be read for',
  silent: 'The engine gave no answer for',
  wrong: 'The engine gave a wrong answer for',
  broke: 'The engine crashed or failed on',
};

/** Lists what can be generated for the engine, and shows each start-up check that did not pass. */
export async function features(context: Context): Promise<Verdict> {
  const { log, settings } = context;
  const driver = await driverOf(context);
  const survey = await withBuilds(context, async (builds) => {
    const { job } = await prepareJob(context, driver, builds);
    return surveyFeatures(job).catch((error: unknown) => {
      if (!(error instanceof BasicsFailed)) throw error;
      const key = error.trouble === 'unreadable' ? 'answer' : error.trouble === 'broke' ? 'basics' : 'syntax';
      throw new SetupError(
        `${error.message}\n\nThe program was:${listing(error.program, driver)}${pointer(key, driver)}`,
      );
    });
  });

  log.info(`Features of ${driver.title}, by the names that "without" takes:`);
  for (const group of new Set(survey.features.map((feature) => feature.group))) {
    const names = survey.features.filter((feature) => feature.group === group).map(({ name }) => name);
    log.info(`\n${group}\n${indent(names.join(' ').replace(/(.{1,76})(?: |$)/g, '$1\n'))}`);
  }
  const undescribed = Object.entries(driver.undescribed ?? {}).map(([name, key]) => `${name.padEnd(18)} ${key}`);
  if (undescribed.length > 0) {
    const heading = 'The profile does not describe these, so they are not tested. Each has the key that would add it.';
    log.info(`\n${heading}\n${indent(undescribed.join('\n'))}`);
  }
  for (const probe of survey.failedProbes) log.info(`\n${probeText(probe, driver)}`);
  if (survey.failedProbes.length === 0) log.info('\nEvery feature passed its start-up check.');
  return { code: survey.failedProbes.some(({ refused }) => !refused) && settings['fail-on'] === 'any' ? 1 : 0 };
}

function probeText({ trouble, feature, refused, value, program, message }: FailedProbe, driver: Driver): string {
  const outcome = !refused ? 'It stays switched on.' : value ? 'That value alone is left out.' : 'It is switched off.';
  const key = trouble === 'unreadable' ? 'answer' : (value?.kind ?? feature);
  const said = indent(plainText(message));
  return `${HEADINGS[trouble]} ${feature}. ${outcome}${listing(program, driver)}\n\n${said}${pointer(key, driver)}`;
}

/** The program, and then each of its input files under its name. */
function listing(program: Program | undefined, { syntax }: Driver): string {
  if (!program) return '';
  const { text, files } = syntax.print(program);
  const inputs = Object.entries(files).map(([name, content]) => `\n  ${name}:\n${indent(content)}`);
  return `\n${indent(text)}${inputs.join('')}`;
}

function pointer(feature: string, driver: Driver): string {
  const place = driver.locate?.(feature);
  return place === undefined ? '' : `\nLook at ${place}`;
}
