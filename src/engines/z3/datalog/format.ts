import type { Format } from '../format.js';
import { settingOf } from '../hints.js';
import { language } from './language.js';
import { printFact, printProgram } from './print.js';
import { readRows } from './read.js';

export const datalog: Format = {
  language,
  extension: 'dl',
  flags: ['-dl'],
  print: (program) => ({
    text: printProgram(program),
    highlight: 'prolog',
    options: program.hints.map((hint) => settingOf(hint).join('=')),
  }),
  printFacts: (_program, relation, tuples) => tuples.map((tuple) => printFact(relation, tuple)).join('\n'),
  read: readRows,
};
