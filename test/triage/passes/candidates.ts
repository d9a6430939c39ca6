import { prune } from '../../../src/datalog/edit.js';
import { souffle } from '../../../src/engines/souffle/driver.js';
import { previewInto } from '../../../src/semantics/preview.js';
import { Solver } from '../../../src/semantics/solver.js';
import { language } from '../../engines/souffle/source.js';
import { factsOf, written } from '../../written.js';

/** What a pass is shown of a program whose rules are in the order of their evaluation. */
function viewOf(program) {
  const facts = factsOf(program);
  for (const rule of program.rules.filter(({ kind }) => kind === 'derive'))
    previewInto(facts, rule, new Solver(language, facts, { maxRows: 1000, admits: () => true }));
  return { language, facts };
}

/** The programs that a pass offers for a text in Soufflé's syntax, whose output is `o` unless it names another. */
export async function candidates(pass, text) {
  const program = await written(text.includes('.output') ? text : `${text} .output o`);
  return [...pass(program, viewOf(program))].map(prune);
}

/** A program's facts and rules on one line. */
export function clausesOf(program) {
  const lines = souffle.syntax.print(program).text.split('\n');
  return lines.filter((line) => /^\w/.test(line)).join(' ');
}

export const clausesAfter = async (pass, text) => (await candidates(pass, text)).map(clausesOf);

/** Each candidate's rules alone. */
export const rulesAfter = async (pass, text) =>
  (await candidates(pass, text)).map((program) =>
    clausesOf({ ...program, relations: program.relations.map((relation) => ({ ...relation, facts: [] })) }),
  );
