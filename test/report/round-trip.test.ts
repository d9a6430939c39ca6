import { expect, test } from 'vitest';
import { COZOSCRIPT } from '../../src/engines/cozo/profile.js';
import { language as ddlog } from '../../src/engines/ddlog/profile.js';
import { languageFor } from '../../src/engines/souffle/language.js';
import { language as datalog } from '../../src/engines/z3/datalog/language.js';
import { language as smtlib } from '../../src/engines/z3/smtlib/language.js';
import { parseJson } from '../../src/report/schema/parse.js';
import { programSchema } from '../../src/report/schema/program.js';
import { sampleProgram } from '../programs.js';

test.each([languageFor(32), COZOSCRIPT, datalog, smtlib, ddlog])(
  'a generated $name program is read back as it was',
  (language) => {
    for (let seed = 0; seed < 8; seed++) {
      const json = JSON.stringify(sampleProgram(language, seed));
      expect(parseJson(json, programSchema)).toEqual(JSON.parse(json));
    }
  },
);
