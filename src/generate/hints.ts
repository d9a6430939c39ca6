import { upstream, writersOf } from '../datalog/dependencies.js';
import type { HintRule } from '../datalog/language.js';
import type { Hint, Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import { withHint } from '../semantics/hints.js';
import { type Palette, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** The program with hints drawn afresh, on what its outputs depend on. */
export function drawHints(program: Program, palette: Palette): Program {
  const { language, random } = palette;
  // One hint often keeps another optimisation from applying, so each run leaves some of the case's out.
  const rules = language.hints.filter(({ name, slow }) => !slow && uses(palette, name, WEIGHTS.hint.kind));
  const density = random.pick(WEIGHTS.hint.density);
  const relevant = upstream(program, program.outputs);
  const chanceOf = ({ chance, chanceOnFacts = chance }: HintRule, { relation }: Hint) =>
    relation !== undefined && writersOf(program, relation).length === 0 ? chanceOnFacts : chance;
  const drawn = rules.flatMap((rule) =>
    targetsOf(rule, program, relevant).flatMap((hint) =>
      random.chance(chanceOf(rule, hint) * density) ? [{ rule, hint }] : [],
    ),
  );
  let hinted = program;
  const isRefused = ({ rule, hint }: (typeof drawn)[number]) =>
    hinted === (hinted = addHint(hinted, rule, hint, palette));
  // A hint may need another before it, so the refused ones get a second turn.
  random.shuffle(drawn).filter(isRefused).forEach(isRefused);
  return hinted;
}

export function addHint(program: Program, rule: HintRule, hint: Hint, { language, random }: Palette): Program {
  return withHint(program, rule.value ? { ...hint, value: rule.value(hint, program, random) } : hint, language);
}

export function targetsOf({ name, scope }: HintRule, program: Program, relations: ReadonlySet<string>): Hint[] {
  switch (scope) {
    case 'program':
      return [{ name }];
    case 'relation':
      return [...relations].map((relation) => ({ name, relation }));
    case 'rule':
      return program.rules.flatMap((own, rule) =>
        writesOf(own).some((head) => relations.has(head)) ? [{ name, rule }] : [],
      );
  }
}
