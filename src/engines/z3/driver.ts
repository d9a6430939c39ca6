import { shellCommand } from '../../support/shell.js';
import { readTextFile } from '../../support/text-file.js';
import type { Driver } from '../engine.js';
import { parseDatalog } from './datalog/parse.js';
import { formatOf, FORMATS, openZ3 } from './engine.js';
import { parseSmtlib } from './smtlib/parse.js';

export const z3: Driver = {
  name: 'z3',
  title: 'µZ',
  syntax: {
    print(program) {
      const format = formatOf(program);
      return { ...format.print(program), extension: format.extension, files: {} };
    },
    printFacts: (program, relation, tuples) => formatOf(program).printFacts(program, relation, tuples),
    command(file, options) {
      const flags = FORMATS.find(({ extension }) => file.endsWith(`.${extension}`))?.flags ?? [];
      return shellCommand(['z3', ...flags, ...options, file]);
    },
  },
  open: openZ3,
  async parse(file) {
    const text = await readTextFile(file);
    // No line of the Datalog format starts with a bracket or a semicolon, and all of SMT-LIB's do.
    return /^\s*[(;]/.test(text) ? parseSmtlib(text) : parseDatalog(text, file);
  },
};
