import { split as splitWords } from 'shlex';
import type { Program } from '../../datalog/program.js';
import type { Tuple } from '../../datalog/values.js';
import type { Listing } from '../engine.js';
import { spellHints } from './hints.js';
import { factLines, placeFacts, separateFacts } from './print-facts.js';
import { printRule } from './print-rule.js';
import { PROGRAM_PARTS } from './schema-syntax.js';
import type { Definition } from './schema.js';
import { Speller } from './spelling.js';
import { fill, fillLines } from './template.js';

const joined = (lines: readonly (string | undefined)[]) => lines.filter(Boolean).join('\n');

export function print(original: Program, definition: Definition): Listing {
  const { syntax, hints, extension, highlight, features } = definition;
  const program = features['separate-facts'] ? separateFacts(original) : original;
  const speller = new Speller(program, definition);
  const qualifiersOf = (name: string) => {
    const own = program.hints.filter(({ relation }) => relation === name);
    return ['', ...spellHints(own, 'qualifier', hints)].join(' ');
  };
  const { statements, files } = placeFacts(program, definition);
  const parts = {
    declarations: joined(program.relations.map(({ name }) => speller.declaration(name, qualifiersOf(name)))),
    directives: joined(spellHints(program.hints, 'directive', hints, (name) => speller.about(name))),
    facts: joined(statements),
    rules: joined(program.rules.map((rule) => printRule(rule, program, definition))),
    outputs: joined(program.outputs.map((name) => syntax.output && fill(syntax.output, speller.about(name)))),
  };
  const middle = syntax.program ? [fillLines(syntax.program, parts).trim()] : PROGRAM_PARTS.map((part) => parts[part]);
  const text = `${joined([syntax.prelude?.trimEnd(), ...middle, syntax.epilogue?.trimEnd()])}\n`;
  const options = spellHints(program.hints, 'option', hints).flatMap((option) => splitWords(option));
  return { text, extension, highlight, options, files };
}

/** Tuples for a person to read: a fact on each line, wherever the engine takes its facts from. */
export const printFacts = (program: Program, name: string, tuples: readonly Tuple[], definition: Definition): string =>
  factLines(new Speller({ ...program, hints: [] }, definition), name, tuples).join('\n');
