import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { scaffoldFiles, type WorkerChoice } from '../engines/profile/scaffold/files.js';
import { isProfilePath } from '../settings/values.js';
import { messageOf, SetupError } from '../support/errors.js';
import { shellCommand } from '../support/shell.js';
import type { Place } from './engine.js';
import type { Verdict } from './verdict.js';

const YAML_FILE = /\.ya?ml$/i;

/**
 * Writes a profile and a worker to start from.
 * @param target The engine's name, with or without a folder before it and `.yml` after it.
 */
export async function scaffold(
  { cwd, log }: Place,
  target: string,
  { worker, force }: { worker: WorkerChoice; force?: boolean },
): Promise<Verdict> {
  const profile = YAML_FILE.test(target) ? target : `${target}.yml`;
  const name = basename(profile)
    .replace(YAML_FILE, '')
    .toLowerCase()
    .replace(/[\s.]+/g, '-');
  if (!/^[a-z0-9][a-z0-9_-]{0,59}$/.test(name))
    throw new SetupError(`${JSON.stringify(target)} cannot name an engine. Use letters, digits, "-" and "_".`);
  if (!isProfilePath(name))
    throw new SetupError(`${name} is a built-in engine. Use --engine ${name}, or another name.`);

  const files = Object.entries(scaffoldFiles(name, worker, basename(profile))).map(([file, text]) => {
    const shown = join(dirname(profile), file);
    return { shown, path: resolve(cwd, shown), text };
  });
  const taken = files.find(({ path, text }) => existsSync(path) && !holds(path, text));
  if (taken && !force) throw new SetupError(`${taken.shown} exists already. Pass --force to replace it.`);
  for (const { shown, path, text } of files) {
    try {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text);
    } catch (error) {
      throw new SetupError(`Cannot write ${shown}: ${messageOf(error)}.`);
    }
    log.info(`Wrote ${shown}`);
  }
  const steps = [
    ...files.slice(1, 2).map(({ shown }) => `Call your engine in ${shown}.`),
    `Describe its syntax and its answer in ${profile}.`,
    `Check both: crossrule features --engine ${shellCommand([profile])}`,
  ];
  log.info(`\nNext:\n${steps.map((step, index) => `  ${index + 1}. ${step}`).join('\n')}`);
  return { code: 0 };
}

/** Two profiles in one folder share the file that speaks the protocol. */
function holds(path: string, text: string): boolean {
  try {
    return readFileSync(path, 'utf8') === text;
  } catch {
    return false;
  }
}
