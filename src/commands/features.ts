import { BasicsFailed, type Survey, surveyFeatures } from '../campaign/startup.js';
import { indent } from '../report/text.js';
import { SetupError } from '../support/errors.js';
import { type Context, withBuilds } from './context.js';
import { driverOf } from './engine.js';
import { basicsText, probeText, restrictionText } from './features-advice.js';
import { prepareJob } from './job.js';
import type { Verdict } from './verdict.js';

/** Lists what can be generated for the engine, and shows each start-up check that did not pass. */
export async function features(context: Context): Promise<Verdict> {
  const { log, settings } = context;
  const driver = await driverOf(context);
  const survey = await withBuilds(context, async (builds) => {
    const { job } = await prepareJob(context, driver, builds);
    let current = 'the most basic program';
    log.info('Trying each feature with a tiny program.');
    return surveyFeatures(
      { ...job, onProgress: ({ seconds }) => log.progress(`${Math.floor(seconds)} s, trying ${current}`) },
      { onProbe: (name) => (current = name), withRestrictions: driver.keyOf !== undefined },
    ).catch((error: unknown) => {
      throw error instanceof BasicsFailed ? new SetupError(basicsText(error, driver)) : error;
    });
  });

  log.info(`\nFeatures of ${driver.title}, by the names that "without" takes:`);
  for (const group of new Set(survey.features.map((feature) => feature.group))) {
    const names = survey.features.filter((feature) => feature.group === group).map((own) => marked(own, survey));
    log.info(`\n${group}\n${indent(names.join(' ').replace(/(.{1,76})(?: |$)/g, '$1\n'))}`);
  }
  if (survey.features.some(({ name }) => survey.switchedOff.has(name)))
    log.info('\nA feature in [brackets] is switched off: it failed its check, or needs a feature that did.');
  const undescribed = Object.entries(driver.undescribed ?? {}).map(([name, key]) => `${name.padEnd(18)} ${key}`);
  if (undescribed.length > 0) {
    const heading = 'The profile does not describe these, so they are not tested. Each has the key that would add it.';
    log.info(`\n${heading}\n${indent(undescribed.join('\n'))}`);
  }
  for (const probe of survey.failedProbes) log.info(`\n${probeText(probe, driver)}`);
  for (const probe of survey.restrictions) log.info(`\n${restrictionText(probe, driver)}`);
  const failed = [...survey.failedProbes, ...survey.restrictions];
  if (failed.length === 0) log.info('\nEvery feature passed its start-up check.');
  return { code: failed.some(({ refused }) => !refused) && settings['fail-on'] === 'any' ? 1 : 0 };
}

const marked = ({ name }: { name: string }, { switchedOff }: Survey) => (switchedOff.has(name) ? `[${name}]` : name);
