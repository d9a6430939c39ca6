import picomatch from 'picomatch';

type Table = Readonly<Record<string, readonly string[]>>;

/** The features that changed files bear on, by any of the tables of globs. */
export function aimedFeatures(changedFiles: readonly string[], ...tables: readonly Table[]): string[] {
  const rows = tables.flatMap((table) => Object.entries(table));
  const touched = rows.filter(([glob]) => {
    // As in `.gitignore`, a glob with no slash matches at any depth.
    const matches = picomatch(glob, { dot: true, basename: !glob.includes('/') });
    return changedFiles.some((file) => matches(file));
  });
  return [...new Set(touched.flatMap(([, features]) => features))];
}
