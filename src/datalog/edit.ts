import { upstream } from './dependencies.js';
import type { Program, Relation, Rule } from './program.js';
import { inputsOf, termsOf, writesOf } from './traverse.js';
import { declarationOf, declared, mentionedTypes, type Type } from './types.js';

/** Replaces each rule, or drops it. A hint follows its rule. */
export function mapRules(program: Program, change: (rule: Rule, index: number) => Rule | undefined): Program {
  const rules: Rule[] = [];
  const moved = program.rules.map((rule, index) => {
    const changed = change(rule, index);
    return changed && rules.push(changed) - 1;
  });
  const hints = program.hints.flatMap((hint) => {
    if (hint.rule === undefined) return [hint];
    const rule = moved[hint.rule];
    return rule === undefined ? [] : [{ ...hint, rule }];
  });
  return { ...program, rules, hints };
}

export const keepRules = (program: Program, keep: (rule: Rule, index: number) => boolean): Program =>
  mapRules(program, (rule, index) => (keep(rule, index) ? rule : undefined));

export const changeRelation = (program: Program, name: string, change: (relation: Relation) => Relation): Program => ({
  ...program,
  relations: program.relations.map((relation) => (relation.name === name ? change(relation) : relation)),
});

/** The program as a printer spells it, and not in the words of its file. */
export const withoutText = (program: Program): Program => ({
  ...program,
  hints: program.hints.filter(({ text }) => text === undefined),
});

/** Drops the relations, hints and types that no rule or output needs. */
export function prune(program: Program): Program {
  const used = new Set([
    ...program.outputs,
    ...program.rules.flatMap((rule) => [...writesOf(rule), ...inputsOf(rule)]),
  ]);
  return pruneTypes({
    ...program,
    relations: program.relations.filter(({ name }) => used.has(name)),
    hints: program.hints.filter(({ relation }) => relation === undefined || used.has(relation)),
  });
}

function pruneTypes(program: Program): Program {
  if (program.types.length === 0) return program;
  const used = new Set<Type>(program.relations.flatMap(({ columns }) => columns));
  for (const term of program.rules.flatMap(termsOf)) {
    if (term.kind === 'cast') used.add(term.type);
    if (term.kind !== 'pack') continue;
    for (const type of program.types)
      if (type.kind === 'adt' && type.branches.some(({ name }) => name === term.branch)) used.add(declared(type.name));
  }
  for (const type of used) {
    const declaration = declarationOf(type, program.types);
    if (declaration) for (const inner of mentionedTypes(declaration)) used.add(inner);
  }
  return { ...program, types: program.types.filter(({ name }) => used.has(declared(name))) };
}

/** Only what the outputs are derived from. */
export function slice(program: Program, outputs = program.outputs): Program {
  const needed = upstream(program, outputs);
  return prune(keepRules({ ...program, outputs }, (rule) => writesOf(rule).some((name) => needed.has(name))));
}

/** `stem`, or `stem` with the first number that makes it new. */
export function freshName(program: Pick<Program, 'relations'>, stem: string): string {
  let name = stem;
  for (let n = 2; program.relations.some((relation) => relation.name === name); n++) name = `${stem}_${n}`;
  return name;
}
