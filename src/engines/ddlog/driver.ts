import { parse } from 'node:path';
import { shellCommand } from '../../support/shell.js';
import type { Driver } from '../engine.js';
import { printTuple } from './commands.js';
import { Compiler } from './compiler.js';
import { DdlogEngine } from './engine.js';
import { splitOptions } from './options.js';
import { COMMANDS_FILE, print } from './print.js';
import { relationName } from './spelling.js';

function command(file: string, options: readonly string[]): string {
  // The file's name becomes the name of a crate.
  const { name } = parse(file);
  const crate = file === `${name}.dl` && /^[a-z]\w*$/.test(name) ? name : 'program';
  const { compiler, program } = splitOptions(options);
  return [
    ...(file === `${crate}.dl` ? [] : [shellCommand(['cp', file, `${crate}.dl`])]),
    shellCommand(['ddlog', '-i', `${crate}.dl`, ...compiler]),
    `(cd ${crate}_ddlog && cargo build --release)`,
    `${shellCommand([`${crate}_ddlog/target/release/${crate}_cli`, ...program])} < ${COMMANDS_FILE}`,
  ].join(' && ');
}

export const ddlog: Driver = {
  name: 'ddlog',
  title: 'DDlog',
  syntax: {
    print,
    printFacts: (_, relation, tuples) =>
      tuples.map((tuple) => `${printTuple(relationName(relation), tuple)}.`).join('\n'),
    command,
  },
  open: async ({ path = 'ddlog' }) => new DdlogEngine(await Compiler.open(path)),
};
