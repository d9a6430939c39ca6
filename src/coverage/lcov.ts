import { SetupError } from '../support/errors.js';

/** A file's executable lines, each with whether it ran. */
export type Hits = Map<number, boolean>;

const ENTRY = /^[^\S\r\n]*(SF:|DA:|end_of_record)(.*)/gm;
/** A line's number and count, and perhaps a checksum. Threads that race on a counter can make it negative. */
const LINE_DATA = /^(\d{1,9}),(-?\d+(?:\.\d+)?(?:e\+?\d+)?)(?:,|$)/i;

export const hasRecords = (text: string): boolean => /^[^\S\r\n]*SF:/m.test(text);

/**
 * The lines of each source file in an LCOV report, by the path that the report gives. Other entries, and whatever a
 * tool prints between records, are skipped. The parsers on npm read a damaged report as lines that never ran.
 * @throws SetupError if the report is malformed or cut short.
 */
export function parseLcov(text: string): Map<string, Hits> {
  const files = new Map<string, Hits>();
  let current: Hits | undefined;
  for (const { 1: kind, 2: rest = '', index } of text.matchAll(ENTRY)) {
    const value = rest.trim();
    if (kind === 'SF:') {
      if (current) throw malformed(text, index, 'the record before it has no end_of_record');
      current = files.get(value) ?? new Map<number, boolean>();
      files.set(value, current);
    } else if (kind === 'DA:') {
      const [, line, count] = LINE_DATA.exec(value) ?? [];
      if (!current) throw malformed(text, index, 'DA comes before SF');
      if (line === undefined) throw malformed(text, index, 'DA needs a line number and a count');
      // Some tools count generated code under line 0.
      if (Number(line) > 0) addHit(current, Number(line), Number(count) !== 0);
    } else {
      current = undefined;
    }
  }
  if (current) throw new SetupError('The LCOV report is cut short: its last record has no end_of_record.');
  if (files.size === 0) throw new SetupError('The report is not LCOV, or is empty: it has no SF entry.');
  return files;
}

/** A line is listed once for each object or template instance that holds it, and has run if any of them has. */
export function addHit(hits: Hits, line: number, hasRun: boolean): void {
  if (!hits.get(line)) hits.set(line, hasRun);
}

function malformed(text: string, index: number, cause: string): SetupError {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < index; at = text.indexOf('\n', at + 1)) line++;
  return new SetupError(`The LCOV report is malformed at line ${line}: ${cause}.`);
}
