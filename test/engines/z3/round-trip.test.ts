import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { prune } from '../../../src/datalog/edit.js';
import { datalog } from '../../../src/engines/z3/datalog/format.js';
import { smtlib } from '../../../src/engines/z3/smtlib/format.js';
import { sampleProgram } from '../../programs.js';
import { programOf } from './source.js';

/** Domains are printed in order of use. */
const canonical = (program) => ({ ...program, types: new Set(program.types) });

describe.each([datalog, smtlib])('printing and then parsing $language.name', ({ language, print }) => {
  it('gives a generated program back', async () => {
    const property = fc.asyncProperty(fc.nat(), async (seed) => {
      const program = prune(sampleProgram(language, seed));
      const { text, options } = print(program);
      // Hints that become options on the command line are not in the file.
      const hints = options.length > 0 ? [] : program.hints;
      expect(canonical(await programOf(text))).toEqual(canonical({ ...program, hints }));
    });
    await fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
  });
});
