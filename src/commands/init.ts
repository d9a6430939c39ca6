import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { scriptsOf } from '../build/build-script.js';
import { canRebuild } from '../build/builds.js';
import { Repository } from '../build/repository.js';
import { DEFAULT_CONFIG, type Parsed } from '../settings/schema.js';
import { type Settings, usualSettingsFile } from '../settings/settings.js';
import { isProfilePath } from '../settings/values.js';
import { messageOf, SetupError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';
import type { Context } from './context.js';
import { driverOf } from './engine.js';
import { cachesFor, cargoFolder } from './init/caches.js';
import { withSettings } from './init/settings-file.js';
import { PLACEHOLDER_ACTION, type Plan, workflows } from './init/workflows.js';
import type { Verdict } from './verdict.js';

/** `crossrule init`. It writes nothing unless every file may be written. */
export async function init(context: Context, options: { action: string; force?: boolean }): Promise<Verdict> {
  const { settings, cwd, log } = context;
  requireSettings(settings);
  if (!/^(\.\/\S*|[\w.-]+\/\S+@\S+)$/.test(options.action)) {
    throw new SetupError('--action takes owner/repository@ref, or a ./path in the checkout.');
  }
  // A mistake in a profile should show here, and not in the first workflow run.
  await driverOf(context);
  const plan = await planFor(context, options.action);
  const files = Object.entries(workflows(plan));
  const taken = files.find(([path]) => existsSync(resolve(cwd, path)));
  if (taken && !options.force) throw new SetupError(`${taken[0]} exists already. Pass --force to replace it.`);

  const file = settings.config ?? usualSettingsFile(cwd) ?? DEFAULT_CONFIG;
  const before = existsSync(resolve(cwd, file)) ? await readTextFile(resolve(cwd, file)) : undefined;
  const { text, replaced } = withSettings(before, file, settingsToSave(settings, plan));
  if (replaced.length > 0 && !options.force) {
    throw new SetupError(`${file} has another value for ${replaced.join(' and ')}. Pass --force to replace it.`);
  }
  if (text !== undefined) files.unshift([file, text]);

  for (const [path, content] of files) {
    try {
      await mkdir(dirname(resolve(cwd, path)), { recursive: true });
      await writeFile(resolve(cwd, path), content);
    } catch (error) {
      throw new SetupError(`Cannot write ${path}: ${messageOf(error)}.`);
    }
    log.info(`Wrote ${path}`);
  }
  const tools = [plan.caches.ccache && "ccache's folder", plan.caches.cargo && "Cargo's folders"].filter(Boolean);
  if (tools.length > 0) log.info(`The workflows keep ${tools.join(' and ')} between runs.`);
  else if (context.settings.build !== undefined)
    log.info('The workflows keep no build cache, since the build shows no sign of C, C++ or Cargo.');
  log.info(['\nNext:', ...nextSteps(context, plan, file).map((step, index) => `${index + 1}. ${step}`)].join('\n'));
  return { code: 0 };
}

/** A profile names its engine, so it needs nothing more unless that engine is to be built. */
function requireSettings(settings: Settings): void {
  const { engine, chosen } = settings;
  const isBuilt = !isProfilePath(engine) || chosen.includes('build');
  const needed = isBuilt ? (['engine', 'build', 'engine-path'] as const) : [];
  const missing = needed.filter((name) => !chosen.includes(name));
  if (missing.length > 0) {
    throw new SetupError(`init needs ${missing.map((name) => `--${name}`).join(' and ')}. See crossrule init --help.`);
  }
}

async function planFor({ settings, cwd }: Context, action: string): Promise<Plan> {
  const caches = await cachesFor(settings.build, cwd);
  const isChosen = settings.chosen.includes('build-cache');
  return {
    ...{ action, caches, out: settings.out, config: settings.config },
    defaultBranch: (await new Repository(cwd).defaultBranch()) ?? 'main',
    hasSubmodules: existsSync(resolve(cwd, '.gitmodules')),
    buildCache: caches.cargo && !isChosen ? [cargoFolder(settings['engine-path'])] : settings['build-cache'],
  };
}

function settingsToSave(settings: Settings, { buildCache }: Plan): Partial<Parsed> {
  const names = (['engine', 'build', 'engine-path', 'out'] as const).filter((name) => settings.chosen.includes(name));
  return {
    ...Object.fromEntries(names.map((name) => [name, settings[name]])),
    ...(buildCache.length > 0 && { 'build-cache': [...buildCache] }),
  };
}

function nextSteps({ settings, cwd }: Context, plan: Plan, file: string): string[] {
  const [script] = scriptsOf(settings.build ?? '').filter((path) => !existsSync(resolve(cwd, path)));
  return [
    script !== undefined &&
      `Write ${script}, and make it executable. It must build in parallel, and leave the engine at ${String(settings['engine-path'])}.`,
    plan.action === PLACEHOLDER_ACTION &&
      `In the three workflows, replace ${PLACEHOLDER_ACTION} with your copy of crossrule on GitHub.`,
    'In the check and the nightly workflow, add steps that install what the engine needs. A comment marks the place.',
    !canRebuild(settings) &&
      `If the engine's source is in this repository, set build and an engine-path inside it in ${file}. ` +
        'Without them there is no base to compare with, so a finding that no issue shows to be old fails a pull request.',
    `Add ${plan.out}/ to .gitignore, commit, and run "crossrule try", which runs the check on this machine.`,
    `Push. Comments and issues start once the workflows are on ${plan.defaultBranch}.`,
  ].filter((step) => step !== false);
}
