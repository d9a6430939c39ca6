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

/** The lines of the program as it is printed again. */
export async function reprint(...args) {
  return souffle.syntax.print((await parseText(...args)).program).text.split('\n');
}
