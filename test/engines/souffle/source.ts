import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Scratch } from '../../../src/engines/scratch.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { languageFor } from '../../../src/engines/souffle/language.js';

export const language = languageFor(32);

/** Parses a program that is saved with other files beside it. */
export async function parseText(text, files = {}, { bits = 32, factsDir } = {}) {
  const scratch = new Scratch();
  try {
    for (const [name, content] of Object.entries({ ...files, 'my programé.dl': text })) {
      mkdirSync(dirname(join(scratch.path, name)), { recursive: true });
      writeFileSync(join(scratch.path, name), content);
    }
    return await souffle.parse(join(scratch.path, 'my programé.dl'), {
      profile: { languages: [bits === 32 ? language : languageFor(bits)] },
      factsDir: factsDir && join(scratch.path, factsDir),
    });
  } finally {
    scratch.remove();
  }
}

const isSpelling = (hint) => language.hints.find(({ name }) => name === hint.name)?.spelling;

/** The program without its spellings, but for those that are named. */
export const unspelled = (program, ...kept) => ({
  ...program,
  hints: program.hints.filter((hint) => !isSpelling(hint) || kept.includes(hint.name)),
});

export const linesOf = (program) => souffle.syntax.print(program).text.split('\n');

/** The lines of the program as a reference program spells it. */
export const reprint = async (...args) => linesOf(unspelled((await parseText(...args)).program));
