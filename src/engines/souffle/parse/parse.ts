import { Declined } from '../../../support/errors.js';
import type { ParsedProgram, ParseOptions } from '../../engine.js';
import { excerpt } from '../../parsing/cursor.js';
import { languageFor } from '../language.js';
import { printValue } from '../print-rule.js';
import { asWritten } from '../spelling/written.js';
import { readInput } from './inputs.js';
import { itemsOf } from './items.js';
import { loadItems } from './source.js';
import { Translation } from './translate.js';

export async function parse(file: string, { profile, factsDir }: ParseOptions): Promise<ParsedProgram> {
  const language = profile.languages[0] ?? languageFor(32);
  const bits = language.floatBits;
  const statements = await loadItems(file, bits);
  const translation = new Translation(statements, bits, (values, line) => {
    const lost = values.find((value) => !language.roundTrips(value));
    if (lost)
      throw new Declined(`the value ${excerpt(printValue(lost))}, which Soufflé cannot both read and print`, line);
  });

  const context = { file, factsDir, types: translation.schema.types, bits, branchName: translation.branch };
  for (const input of itemsOf(translation.written, 'input')) {
    const relation = translation.plain(input.relation);
    for (const tuple of await readInput(input, translation.columnsOf(relation, input.line), context))
      translation.addFact(relation, tuple, input.line);
  }

  const program = translation.program(language.name);
  const hints = [...program.hints, asWritten(statements, translation, program)];
  return { program: { ...program, hints }, lines: translation.lines };
}
