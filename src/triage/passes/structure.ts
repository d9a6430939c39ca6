import { writersOf } from '../../datalog/dependencies.js';
import { changeRelation, keepRules, mapRules, slice } from '../../datalog/edit.js';
import { type Atom, type Program, relationOf } from '../../datalog/program.js';
import { inputsOf, rewriteRule, writesOf } from '../../datalog/traverse.js';
import { distinct } from '../../datalog/values.js';
import { type Pass, removals } from './pass.js';

export const dropUnreachable: Pass = (program) => [slice(program)];

/** All hints of one name at once, which takes few runs while the program is still large. */
export const dropHintKinds: Pass = function* (program) {
  for (const kept of removals([...new Set(program.hints.map(({ name }) => name))]))
    yield { ...program, hints: program.hints.filter(({ name }) => kept.includes(name)) };
};

export const dropHints: Pass = function* (program) {
  for (const hints of removals(program.hints)) yield { ...program, hints };
};

/** One output, as early in the program as the failure shows. */
export const moveOutput: Pass = function* (program) {
  const { outputs } = program;
  const earlier = outputs.flatMap((name) => writersOf(program, name)).flatMap(inputsOf);
  for (const name of new Set(outputs.length > 1 ? outputs : earlier))
    if (outputs.length > 1 || (name !== outputs[0] && writersOf(program, name).length > 0))
      yield slice(program, [name]);
};

/** A relation's stable facts in place of its rules. */
export const materialise: Pass = function* (program, { facts }) {
  const derived = program.relations.filter(
    ({ name }) => !program.outputs.includes(name) && writersOf(program, name).length > 0,
  );
  const replace = (names: readonly string[]) => {
    const relations = program.relations.map((own) =>
      names.includes(own.name) ? { ...own, facts: facts.get(own.name) ?? [] } : own,
    );
    return keepRules({ ...program, relations }, (rule) => !writesOf(rule).every((name) => names.includes(name)));
  };
  const names = derived.map(({ name }) => name).reverse();
  if (names.length > 1) yield slice(replace(names));
  for (const name of names) yield slice(replace([name]));
};

export const dropRules: Pass = function* (program) {
  for (const kept of removals(program.rules)) yield keepRules(program, (rule) => kept.includes(rule));
};

/** What a rule derives, as facts of its head beside its other rules. */
export const foldRule: Pass = function* (program, { facts }) {
  for (const rule of program.rules) {
    const [name = '', ...others] = writesOf(rule);
    if (others.length > 0 || writersOf(program, name).length < 2) continue;
    const rest = keepRules(program, (other) => other !== rule);
    yield changeRelation(rest, name, (relation) => ({ ...relation, facts: facts.get(name) ?? [] }));
  }
};

export const dropFacts: Pass = function* (program) {
  for (const { name, facts: all } of program.relations)
    for (const facts of removals(all)) yield changeRelation(program, name, (relation) => ({ ...relation, facts }));
};

export const dropQualifiers: Pass = function* (program, { facts }) {
  for (const { name, columns, facts: own, equivalence, choice } of program.relations) {
    if (!equivalence && !choice) continue;
    yield changeRelation(program, name, () => ({ name, columns, facts: own }));
    yield changeRelation(program, name, () => ({ name, columns, facts: facts.get(name) ?? own }));
    for (const rest of removals(choice ?? []))
      if (rest.length > 0) yield changeRelation(program, name, (relation) => ({ ...relation, choice: rest }));
  }
};

export const rewriteAtoms = (program: Program, atom: (atom: Atom) => Atom): Program =>
  mapRules(program, (rule) => rewriteRule(rule, { atom }));

/** Reads one relation in place of another with the same columns, which shortens a chain. */
export const mergeRelations: Pass = function* (program) {
  for (const gone of program.relations.toReversed()) {
    const writers = writersOf(program, gone.name);
    if (program.outputs.includes(gone.name)) continue;
    const sources = writers.length > 0 ? writers.flatMap(inputsOf) : program.relations.map(({ name }) => name);
    for (const name of new Set(sources)) {
      if (name === gone.name || relationOf(program, name).columns.join() !== gone.columns.join()) continue;
      const rest = keepRules(program, (rule) => !writers.includes(rule));
      const merged = rewriteAtoms(rest, (atom) => (atom.relation === gone.name ? { ...atom, relation: name } : atom));
      yield merged;
      const moved = merged.hints.map((hint) => (hint.relation === gone.name ? { ...hint, relation: name } : hint));
      yield { ...merged, hints: moved };
    }
  }
};

export const dropColumns: Pass = function* (program) {
  for (const { name, columns, equivalence, choice } of program.relations) {
    if (equivalence) continue;
    for (const reversed of removals([...columns.keys()].reverse())) {
      const kept = reversed.toReversed();
      const only = <T>(all: readonly T[]) => all.filter((_, column) => kept.includes(column));
      const domains = choice?.map((domain) => domain.map((column) => kept.indexOf(column)).filter((at) => at >= 0));
      if (domains?.some((domain) => domain.length === 0) || kept.length === 0) continue;
      const narrowed = rewriteAtoms(program, (atom) =>
        atom.relation === name ? { ...atom, args: only(atom.args) } : atom,
      );
      yield changeRelation(narrowed, name, (relation) => ({
        ...relation,
        columns: only(columns),
        facts: distinct(relation.facts.map(only)),
        ...(domains && { choice: domains }),
      }));
    }
  }
};
