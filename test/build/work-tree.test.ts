import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { buildsIn, openPullRequest, read } from './building.js';
import { git, newOrigin } from './history.js';

beforeEach(() => vi.stubEnv('GIT_ALLOW_PROTOCOL', 'file'));
afterEach(() => vi.unstubAllEnvs());

describe('a submodule', () => {
  const settings = { build: 'cat lib/lib.txt > engine' };
  const fetchSubmodules = (checkout) => git(checkout, 'submodule', 'update', '--init', '--recursive', '--depth=1');

  function withLibrary() {
    const [origin, library] = [newOrigin(), newOrigin()];
    library.commit({ 'lib.txt': 'zero' });
    library.commit({ 'lib.txt': 'one' });
    origin.pin('lib', library);
    return { origin, library };
  }

  /** The newest commit moves the submodule on, so the checkout lacks the one that its base needs. */
  function withMovedLibrary() {
    const { origin, library } = withLibrary();
    const before = git(origin.folder, 'rev-parse', 'HEAD');
    library.commit({ 'lib.txt': 'two' });
    const head = origin.pin('lib', library);
    const checkout = origin.checkOut();
    fetchSubmodules(checkout);
    return { library, builds: buildsIn(checkout, { occasion: 'review', head, before }, settings) };
  }

  it('comes from the checkout, with those inside it, so that a private one needs no access', async () => {
    const { origin, library } = withLibrary();
    const nested = newOrigin();
    nested.commit({ 'nested.txt': ' nested' });
    library.pin('deep', nested);
    origin.pin('lib', library);
    const { checkout, change } = openPullRequest(origin);
    fetchSubmodules(checkout);
    for (const { folder } of [library, nested]) rmSync(folder, { recursive: true });

    const build = 'state=$(cat lib/lib.txt lib/deep/nested.txt; git status -s); echo "$state" > engine';
    const builds = buildsIn(checkout, change, { build });
    expect(read((await builds.buildHead()).path)).toBe('one nested\n');
    expect(read(await builds.buildBase())).toBe('one nested\n');
  });

  it('is built at the commit that each side names', async () => {
    const { builds } = withMovedLibrary();
    expect([read((await builds.buildHead()).path), read(await builds.buildBase())]).toEqual(['two', 'one']);
  });

  it('names the remedy when the commit that the base needs is out of reach', async () => {
    const { builds, library } = withMovedLibrary();
    rmSync(library.folder, { recursive: true });
    await expect(builds.buildBase()).rejects.toThrow(/submodule lib lacks its commit.*fetch-depth: 0/);
  });

  it('is cloned without its history if the checkout lacks it', async () => {
    const { checkout, change } = openPullRequest(withLibrary().origin);
    const builds = buildsIn(checkout, change, { build: 'git -C lib rev-list --count HEAD > engine' });
    expect(read((await builds.buildHead()).path)).toBe('1\n');
  });

  it('stays empty, with a warning, if it can be neither found nor cloned', async () => {
    const { origin, library } = withLibrary();
    const { checkout, change } = openPullRequest(origin);
    rmSync(library.folder, { recursive: true });
    const builds = buildsIn(checkout, change);
    expect(read((await builds.buildHead()).path)).toBe('new ');
    expect(builds.printed.join('')).toMatch(/submodule lib stays empty.*set submodules in actions\/checkout/);
  });
});

describe.skipIf(spawnSync('git', ['lfs', 'version']).status !== 0)('a file in Git LFS', () => {
  function withLargeFile() {
    const origin = newOrigin();
    git(origin.folder, 'lfs', 'install', '--local');
    origin.commit({ '.gitattributes': 'large filter=lfs -text', large: 'content' });
    vi.stubEnv('GIT_LFS_SKIP_SMUDGE', '1');
    const { checkout, change } = openPullRequest(origin);
    vi.unstubAllEnvs();
    git(checkout, 'lfs', 'install', '--local');
    return {
      checkout,
      built: async () => read(await buildsIn(checkout, change, { build: 'cp large engine' }).buildBase()),
    };
  }

  it('stays a pointer if the workflow did not ask for it', async () => {
    expect(await withLargeFile().built()).toMatch(/^version .*\noid sha256:/);
  });

  it('has its content if the checkout has', async () => {
    const { checkout, built } = withLargeFile();
    git(checkout, 'lfs', 'pull');
    expect(await built()).toBe('content');
  });
});

it.skipIf(process.getuid() !== 0)("builds from another user's checkout, as in a container job", async () => {
  const { checkout, change } = openPullRequest();
  execFileSync('chown', ['-R', '1001', checkout]);
  vi.stubEnv('GITHUB_ACTIONS', 'true');
  expect(read(await buildsIn(checkout, change).buildBase())).toBe('old ');
  expect(read(join(checkout, 'a.txt'))).toBe('new ');
});
