import { AsyncLocalStorage } from 'node:async_hooks';

// GITHUB_ENV and its kin name files through which a child could steer later steps of the job.
const RUNNER = /^(INPUT_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|ARTIFACTS(_LIST)?)$)/i;
const CREDENTIAL = /(^|_)(TOKEN|SECRET|PASSWORD|PAT)(_|$)/i;
// A git hook runs with these, and they would turn git in any folder on the user's own repository.
const GIT_LOCATION = /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY)$/;

type Variables = Readonly<Record<string, string>>;

const scope = new AsyncLocalStorage<Variables>();

/**
 * Gives these variables to every build and engine that `work` starts, in place of those of an outer call. A driver
 * needs no code for this, and two builds that run at once each keep their own.
 */
export const withVariables = <T>(variables: Variables, work: () => T): T => scope.run(variables, work);

/** The variables of the innermost `withVariables`. */
export const scopedVariables = (): Variables => scope.getStore() ?? {};
/** With these, sccache refuses to start unless it also has the runner's token. */
export const SCCACHE_ON_GITHUB = /^SCCACHE_GHA_/;
const WITHHELD = [RUNNER, CREDENTIAL, GIT_LOCATION, SCCACHE_ON_GITHUB];

/** The environment for a build or an engine, both of which may be a stranger's code. */
export function cleanEnvironment(env: NodeJS.ProcessEnv = process.env): Record<string, string> {
  return { ...withoutSecrets(env), ...scopedVariables() };
}

/** The part of `cleanEnvironment` that is the same for every child. */
export function withoutSecrets(env: NodeJS.ProcessEnv = process.env): Record<string, string> {
  const token = env['INPUT_TOKEN'] || env['GITHUB_TOKEN'];
  const clean: Record<string, string> = {};
  for (const [name, value] of Object.entries(env)) {
    if (value === undefined || WITHHELD.some((kind) => kind.test(name))) continue;
    if (!token || token.length < 8 || !value.includes(token)) clean[name] = value;
  }
  return clean;
}
