import type { Format } from '../format.js';
import { language } from './language.js';
import { printFacts, printProgram } from './print.js';
import { readRows } from './read.js';

export const smtlib: Format = {
  language,
  extension: 'smt2',
  flags: [],
  print: (program) => ({ text: printProgram(program), highlight: 'smt', options: [] }),
  printFacts: (program, relation, tuples) => printFacts(program, relation, tuples).join('\n'),
  read: readRows,
};
