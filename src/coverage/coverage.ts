import type { ChangedLines } from './diff.js';
import type { Hits } from './lcov.js';

/** The executable lines of one file that are in scope. Both lists ascend. */
export interface FileCoverage {
  readonly file: string;
  readonly reached: readonly number[];
  readonly unreached: readonly number[];
  /** What the `aim` tables say leads to this file. */
  readonly features: readonly string[];
}

/** The settings that can keep a feature out of a run. */
export const LIMITING_SETTINGS = ['without', 'compiled-share'] as const;

export interface FeatureOff {
  readonly feature: string;
  readonly setting: (typeof LIMITING_SETTINGS)[number];
}

/** Which lines the head's runs reached. */
export interface Coverage {
  /** The changed lines, or in a run without a diff all lines. */
  readonly scope: 'change' | 'all';
  readonly files: readonly FileCoverage[];
  /** Changed files that the LCOV report does not cover. */
  readonly unmeasured: readonly string[];
  readonly off: readonly FeatureOff[];
  /** Where links lead. It comes from the runner, and is never stored or read back. */
  readonly repositoryUrl?: string | undefined;
}

export interface Totals {
  readonly executable: number;
  readonly reached: number;
}

const ascending = (lines: Iterable<number>): number[] => [...lines].sort((a, b) => a - b);

/**
 * Narrows a report to the changed lines.
 * @param changed Undefined for a run without a diff.
 */
export function coverageOf(
  report: ReadonlyMap<string, Hits>,
  changed: ChangedLines | undefined,
  featuresOf: (file: string) => readonly string[],
): Omit<Coverage, 'off'> {
  const files = [...report].flatMap(([file, hits]) => {
    const lines = ascending(changed ? (changed.get(file) ?? []) : hits.keys()).filter((line) => hits.has(line));
    if (lines.length === 0) return [];
    const [reached, unreached] = [lines.filter((line) => hits.get(line)), lines.filter((line) => !hits.get(line))];
    return [{ file, reached, unreached, features: featuresOf(file) }];
  });
  return {
    scope: changed ? 'change' : 'all',
    files: byName(files),
    unmeasured: [...(changed?.keys() ?? [])].filter((file) => !report.has(file)),
  };
}

const byName = (files: readonly FileCoverage[]): FileCoverage[] => files.toSorted((a, b) => (a.file < b.file ? -1 : 1));

export function totalsOf(files: readonly FileCoverage[]): Totals {
  const reached = files.reduce((sum, file) => sum + file.reached.length, 0);
  return { reached, executable: files.reduce((sum, file) => sum + file.unreached.length, reached) };
}

/** The files with unreached lines: the smallest share reached first, and among equals the largest file. */
export function leastReached(files: readonly FileCoverage[]): FileCoverage[] {
  const share = ({ reached, unreached }: FileCoverage) => reached.length / (reached.length + unreached.length);
  return files
    .filter(({ unreached }) => unreached.length > 0)
    .sort((a, b) => share(a) - share(b) || b.unreached.length - a.unreached.length);
}

/** A line is reached if any run reached it. Runs with a diff outrank those without, which measured other lines. */
export function mergeCoverage(runs: readonly (Coverage | undefined)[]): Coverage | undefined {
  const scope = runs.some((run) => run?.scope === 'change') ? 'change' : 'all';
  const parts = runs.filter((run): run is Coverage => run?.scope === scope);
  const [first] = parts;
  if (!first) return undefined;
  const files = new Map<string, FileCoverage>();
  for (const file of parts.flatMap((part) => part.files)) files.set(file.file, union(file, files.get(file.file)));
  const unmeasured = parts.map((part) => new Set(part.unmeasured));
  return {
    scope,
    files: byName([...files.values()]),
    unmeasured: first.unmeasured.filter((file) => unmeasured.every((names) => names.has(file))),
    off: first.off.filter(({ feature }) => parts.every(({ off }) => off.some((other) => other.feature === feature))),
  };
}

function union(a: FileCoverage, b = a): FileCoverage {
  const reached = new Set([...a.reached, ...b.reached]);
  return {
    file: a.file,
    reached: ascending(reached),
    unreached: ascending(new Set([...a.unreached, ...b.unreached])).filter((line) => !reached.has(line)),
    features: [...new Set([...b.features, ...a.features])],
  };
}
