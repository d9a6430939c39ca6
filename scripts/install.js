// Lets `npm start` and `npm test` work in a fresh clone: it installs the dependencies if there are none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = dirname(import.meta.dirname);
// npm writes this file last, so an install that was cut short is done again.
if (!existsSync(join(root, 'node_modules/.package-lock.json'))) {
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
