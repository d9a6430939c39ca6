import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, writeFiles } from '../folders.js';

const SETTINGS = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false', 'tag.gpgsign=false'];

// Bisection breaks ties by a commit's hash, which holds its date.
const DATE = '2020-01-01T00:00:00Z';

export function git(folder, ...args) {
  const settings = [...SETTINGS, 'protocol.file.allow=always'].flatMap((setting) => ['-c', setting]);
  const env = { ...process.env, GIT_AUTHOR_DATE: DATE, GIT_COMMITTER_DATE: DATE };
  return execFileSync('git', [...settings, ...args], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** A repository that stands for the server's. */
export function newOrigin() {
  const folder = folderWith();
  git(folder, 'init');
  git(folder, 'symbolic-ref', 'HEAD', 'refs/heads/main');
  const commit = (files, subject = 'Change') => {
    writeFiles(folder, files);
    git(folder, 'add', '.');
    git(folder, 'commit', '--allow-empty', '-m', subject);
    return git(folder, 'rev-parse', 'HEAD');
  };
  return {
    folder,
    commit,

    /** As on GitHub: the head is on no branch, and `main` has moved on since. */
    pullRequest(number, files, laterOnMain = {}) {
      git(folder, 'checkout', '--detach');
      const head = commit(files, 'Propose a change');
      git(folder, 'update-ref', `refs/pull/${number}/head`, head);
      git(folder, 'checkout', 'main');
      const base = commit(laterOnMain, 'Move on');
      git(folder, 'checkout', '--detach');
      git(folder, 'merge', '--no-edit', head);
      git(folder, 'update-ref', `refs/pull/${number}/merge`, 'HEAD');
      git(folder, 'checkout', 'main');
      return { head, base };
    },

    /** Adds another repository as a submodule, at its current commit, or moves the submodule there. */
    pin(path, other) {
      if (existsSync(join(folder, path))) git(join(folder, path), 'pull');
      else git(folder, 'submodule', 'add', pathToFileURL(other.folder).href, path);
      return commit({});
    },

    /** What `actions/checkout` leaves: one commit, no tags, and a detached HEAD. */
    checkOut(ref = 'main', ...flags) {
      const checkout = folderWith();
      git(checkout, 'init');
      git(checkout, 'remote', 'add', 'origin', pathToFileURL(folder).href);
      git(checkout, 'fetch', '--no-tags', '--depth=1', ...flags, 'origin', ref);
      git(checkout, 'checkout', '--detach', 'FETCH_HEAD');
      return checkout;
    },
  };
}

export function pullRequestEvent({ head, base }, { number = 1, from = 'owner/engine', into = 'owner/engine' } = {}) {
  return {
    repository: { full_name: into, default_branch: 'main' },
    pull_request: {
      number,
      head: { sha: head, repo: from && { full_name: from } },
      base: { sha: base, ref: 'main', repo: { full_name: into } },
    },
  };
}
