import type { Coverage } from '../../src/coverage/coverage.js';
import { report } from './samples.js';

export const REPOSITORY = 'https://github.test/acme/engine';

export const file = (name, reached, unreached, features = []) => ({ file: name, reached, unreached, features });

/** A report whose change has these files. */
export function covered(files, coverage: Partial<Coverage> = {}, changes = {}) {
  const whole: Coverage = { scope: 'change', files, unmeasured: [], off: [], repositoryUrl: REPOSITORY, ...coverage };
  return { ...report(changes), coverage: whole };
}
