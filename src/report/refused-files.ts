import type { RefusedProgram } from '../campaign/job.js';
import { listingOf } from './evidence.js';
import type { Files } from './finding-files.js';
import type { Dialect, Report } from './report.js';
import { printable } from './text.js';

export const REFUSED_FOLDER = 'refused';

/** The programs that the engine refused, in the start-up check and then in the campaign. */
export const refusedPrograms = ({ switchedOff, refused = [] }: Report): RefusedProgram[] => [
  ...switchedOff.flatMap(({ program, message }) => (program ? { program, message, engineArgs: [] } : [])),
  ...refused,
];

/** A numbered folder for each refused program, with its input files, the engine's message and the command. */
export function refusedFiles(report: Report, dialect: Dialect): Files {
  return new Map(
    refusedPrograms(report).flatMap((refused, index) =>
      filesOf(refused, dialect).map(([name, text]) => [`${REFUSED_FOLDER}/${index + 1}/${name}`, text] as const),
    ),
  );
}

function filesOf({ program, engineArgs, message }: RefusedProgram, dialect: Dialect): [string, string][] {
  const said: [string, string] = ['message.txt', `${printable(message).trimEnd()}\n`];
  try {
    const { text, extension, options, files } = listingOf(program, dialect, engineArgs);
    const name = `program.${extension}`;
    return [
      ...Object.entries(files),
      [name, text],
      ['command.txt', `${dialect.syntax.command(name, options)}\n`],
      said,
    ];
  } catch {
    // A program that cannot be printed counts as refused too, and its message says why.
    return [said];
  }
}
