import { parsePatch, type StructuredPatchHunk } from 'diff';

/** The lines that a change adds or alters, by file, numbered as in the head. */
export type ChangedLines = ReadonlyMap<string, readonly number[]>;

/** Options for `git diff` that give a patch which `changedLinesOf` reads, whatever the user's configuration says. */
export const PATCH_OPTIONS: readonly string[] = [
  ...['--unified=0', '--find-renames', '--diff-filter=d', '--ignore-submodules'],
  ...['--no-color', '--no-ext-diff', '--no-textconv', '--src-prefix=a/', '--dst-prefix=b/'],
];

/** A file that is binary, that only moved or that only lost lines has no changed line, and is left out. */
export function changedLinesOf(patch: string): ChangedLines {
  const files = parsePatch(patch).map(
    ({ newFileName = '', hunks }) => [newFileName.replace(/^b\//, ''), hunks.flatMap(addedLines)] as const,
  );
  return new Map(files.filter(([, lines]) => lines.length > 0));
}

function addedLines({ newStart, lines }: StructuredPatchHunk): number[] {
  const inHead = lines.filter((line) => !/^[-\\]/.test(line));
  return inHead.flatMap((line, offset) => (line.startsWith('+') ? [newStart + offset] : []));
}
