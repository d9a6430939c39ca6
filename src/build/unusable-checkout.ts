import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SetupError } from '../support/errors.js';
import type { Git } from './git.js';

/** With an older git or none, `actions/checkout` downloads the files and makes no repository. */
const OLDEST = { major: 2, minor: 18 };
const INSTALL =
  `Install git ${OLDEST.major}.${OLDEST.minor} or later. In a workflow, do that in a step before actions/checkout, ` +
  'which otherwise downloads the files without their history.';

/** Says why git finds no commit in a folder, and what to do about it. */
export async function unusableCheckout(git: Git, refusal: unknown): Promise<SetupError> {
  const version = await git.attempt(['--version']);
  if (version === undefined) return new SetupError(`git is not installed, and crossrule needs it. ${INSTALL}`);
  const [major = 0, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  if (major < OLDEST.major || (major === OLDEST.major && minor < OLDEST.minor)) {
    return new SetupError(`git ${major}.${minor} is too old for crossrule. ${INSTALL}`);
  }
  if (existsSync(join(git.folder, '.git'))) {
    return new SetupError(`git cannot read a commit from the checkout. ${messageOf(refusal)}`);
  }
  return new SetupError(
    `${git.folder} is not a git checkout. Check out the engine's repository there first. ` +
      'In a container job, install git before actions/checkout runs, or that step makes no repository.',
  );
}
