import type { SwitchedOff } from '../campaign/job.js';
import { BasicsFailed, surveyFeatures } from '../campaign/startup.js';
import type { Program } from '../datalog/program.js';
import { indent } from '../report/text.js';
import { SetupError } from '../support/errors.js';
import { type Context, withBuilds } from './context.js';
import { driverOf } from './engine.js';
import { prepareJob } from './job.js';
import type { Verdict } from './verdict.js';

/** Lists what can be generated for the engine, and shows each start-up check that did not pass. */
export async function features(context: Context): Promise<Verdict> {
  const { log, settings } = context;
  const driver = await driverOf(context);
  const listing = (program?: Program) => (program ? `\n${indent(driver.syntax.print(program).text)}` : '');
  const pointer = (feature: string) => {
    const place = driver.locate?.(feature);
    return place === undefined ? '' : `\nLook at ${place}`;
  };
  const survey = await withBuilds(context, async (builds) => {
    const { job } = await prepareJob(context, driver, builds);
    return surveyFeatures(job).catch((error: unknown) => {
      if (!(error instanceof BasicsFailed)) throw error;
      throw new SetupError(error.message + listing(error.program) + pointer('basics'));
    });
  });

  log.info(`Features of ${driver.title}, by the names that "without" takes:`);
  for (const group of new Set(survey.features.map((feature) => feature.group))) {
    const names = survey.features.filter((feature) => feature.group === group).map(({ name }) => name);
    log.info(`\n${group}\n${indent(names.join(' ').replace(/(.{1,76})(?: |$)/g, '$1\n'))}`);
  }
  const show = (heading: string, { feature, message, program }: SwitchedOff) =>
    log.info(`\n${heading}: ${feature}${listing(program)}\n\n${indent(message)}${pointer(feature)}`);
  for (const refused of survey.switchedOff) show('Switched off', refused);
  for (const failure of survey.failing) show('Fails its start-up check', failure);
  return { code: survey.failing.length > 0 && settings['fail-on'] === 'any' ? 1 : 0 };
}
