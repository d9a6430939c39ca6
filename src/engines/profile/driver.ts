import { basename, dirname, isAbsolute, normalize, relative, resolve } from 'node:path';
import { shellCommand } from '../../support/shell.js';
import { readTextFile } from '../../support/text-file.js';
import type { Driver } from '../engine.js';
import { startsAtProfile, wordsOf } from './command.js';
import { keyOf, undescribedIn } from './locate.js';
import { openEngine } from './open.js';
import { print, printFacts } from './print.js';
import { readSource, type Source } from './source.js';

/**
 * The driver that a YAML profile describes. Loading runs nothing.
 * @throws SetupError if the file cannot be read, or has a mistake.
 */
export async function loadProfile(path: string): Promise<Driver> {
  const source = readSource(await readTextFile(path), path);
  const place = withinCheckout(path) ?? resolve(path);
  const { name = place, formerly } = source.definition;
  return {
    ...driverOf(name, source, dirname(resolve(path))),
    formerNames: [place, ...formerly.map((former) => normalize(former))].filter((former) => former !== name),
    undescribed: undescribedIn(source),
    keyOf: (feature) => keyOf(feature, source.definition).join('.'),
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
      printFacts: (program, relation, tuples) => printFacts(program, relation, tuples, definition),
      command(program, options) {
        // The reader has another machine. A path outside the checkout is left as it starts at the profile.
        const beside = (path: string) => withinCheckout(resolve(folder, path))?.replace(/^[^/]*$/, './$&') ?? path;
        const usual = definition['engine-path'];
        const engine = startsAtProfile(usual) ? beside(usual) : isAbsolute(usual) ? basename(usual) : usual;
        const command = shellCommand(wordsOf(definition.command, { engine, options, program, beside }));
        return definition.command.includes('{program}') ? command : `${command} < ${shellCommand([program])}`;
      },
    },
    open: ({ path }) => openEngine(source, folder, path),
  };
}

/** The path from the working folder, which means the same in another checkout. Undefined if it lies outside. */
function withinCheckout(path: string): string | undefined {
  const inside = relative(process.cwd(), path);
  return inside.startsWith('..') || isAbsolute(inside) ? undefined : inside;
}
