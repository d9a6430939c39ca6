import { posix } from 'node:path';
import { addHit, type Hits } from './lcov.js';

export interface Checkout {
  /** The absolute paths under which the checkout is known: as given, and with symbolic links resolved. */
  readonly roots: readonly string[];
  /** The files that git tracks, relative to a root. */
  readonly files: readonly string[];
  /** Whether there is any file, tracked or not, at a path relative to a root. */
  readonly exists: (path: string) => boolean;
}

const normalise = (path: string): string => posix.normalize(path.replaceAll('\\', '/'));
const isAbsolute = (path: string): boolean => /^([a-z]:)?\//i.test(path);

/** `a/b/c` gives `a/b/c`, `b/c` and `c`. */
const endingsOf = (path: string): string[] => path.split('/').map((_, index, steps) => steps.slice(index).join('/'));

/** A report's lines by the repository's own file names. System headers and generated files are left out. */
export function inRepository(report: ReadonlyMap<string, Hits>, checkout: Checkout): Map<string, Hits> {
  const records = [...report].map(([path, hits]) => ({ path: normalise(path), hits }));
  const paths = records.map(({ path }) => path);
  const here = finder(checkout);
  const find = paths.some(here) ? here : finder({ ...checkout, roots: likelyRoots(paths, checkout) });

  const files = new Map<string, Hits>();
  for (const { path, hits } of records) {
    const file = find(path);
    if (file === undefined) continue;
    const merged = files.get(file) ?? new Map<number, boolean>();
    for (const [line, hasRun] of hits) addHit(merged, line, hasRun);
    files.set(file, merged);
  }
  return files;
}

/**
 * An absolute path must lie under a root. A relative one starts at a folder that the report does not name, so it
 * stands for the file of that very name, or else for the only one that ends so: `../magic.c` for `src/magic.c`.
 */
function finder({ roots, files, exists }: Checkout): (path: string) => string | undefined {
  const tracked = new Set(files);
  const prefixes = roots.map((root) => normalise(`${root}/`));
  const byEnding = new Map<string, string | undefined>();
  for (const file of files)
    for (const ending of endingsOf(file)) byEnding.set(ending, byEnding.has(ending) ? undefined : file);
  const byRelativePath = (path: string) => (tracked.has(path) ? path : byEnding.get(path));

  return (path) => {
    if (isAbsolute(path)) {
      const inside = prefixes.filter((prefix) => path.startsWith(prefix)).map(({ length }) => path.slice(length));
      // A tool may resolve a relative path against the wrong folder, as gcov does with bison's `#line`.
      const mislaid = inside.filter((file) => !tracked.has(file) && !exists(file)).flatMap(endingsOf);
      return inside.find((file) => tracked.has(file)) ?? mislaid.map(byRelativePath).find(Boolean);
    }
    return byRelativePath(path.replace(/^(\.\.\/)+/, ''));
  };
}

/** Where a build in a container had the checkout: the one folder under which most paths name a tracked file. */
function likelyRoots(paths: readonly string[], { files }: Checkout): string[] {
  const tracked = new Set(files);
  const votes = new Map<string, number>();
  for (const path of paths.filter(isAbsolute)) {
    const file = endingsOf(path).find((ending) => tracked.has(ending));
    if (file === undefined) continue;
    const root = path.slice(0, -file.length);
    votes.set(root, (votes.get(root) ?? 0) + 1);
  }
  const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
  return first && first[1] !== second?.[1] ? [first[0]] : [];
}
