import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { shellCommand } from '../../support/shell.js';
import { readTextFile } from '../../support/text-file.js';
import type { Driver } from '../engine.js';
import { startsAtProfile, wordsOf } from './command.js';
import { openEngine } from './engine.js';
import { keyOf } from './locate.js';
import { print, printFacts } from './print.js';
import { readSource, type Source } from './source.js';

/**
 * The driver that a YAML profile describes. Loading runs nothing.
 * @throws SetupError if the file cannot be read, or has a mistake.
 */
export async function loadProfile(path: string): Promise<Driver> {
  const source = readSource(await readTextFile(path), path);
  return {
    ...driverOf(portable(path), source, dirname(resolve(path))),
    locate: (feature) => source.at(...keyOf(feature, source.definition)),
  };
}

/** @param folder Where the profile's own paths start, absolute. */
export function driverOf(name: string, source: Source, folder: string): Driver {
  const { definition } = source;
  return {
    name,
    title: definition.title,
    syntax: {
      print: (program) => print(program, definition),
      printFacts: (_program, relation, tuples) => printFacts(relation, tuples, definition),
      command(program, options) {
        const beside = (path: string) => portable(resolve(folder, path)).replace(/^[^/]*$/, './$&');
        const usual = definition['engine-path'];
        const engine = startsAtProfile(usual) ? beside(usual) : usual;
        const command = shellCommand(wordsOf(definition.command, { engine, options, program, beside }));
        return definition.command.includes('{program}') ? command : `${command} < ${shellCommand([program])}`;
      },
    },
    open: ({ path }) => openEngine(source, folder, path),
  };
}

/** Relative to the working folder if it lies within, so that it means the same in another checkout. */
function portable(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside.startsWith('..') || isAbsolute(inside) ? resolve(path) : inside;
}
