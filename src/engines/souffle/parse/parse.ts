import type { Language } from '../../../datalog/language.js';
import type { Hint, Relation, Rule, Term } from '../../../datalog/program.js';
import { termsOf } from '../../../datalog/traverse.js';
import { distinct, list, type Tuple, type Value } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import type { ParsedProgram, ParseOptions } from '../../engine.js';
import { excerpt } from '../../parsing/cursor.js';
import { languageFor } from '../language.js';
import { QUALIFIERS } from '../operators.js';
import { printValue } from '../print-rule.js';
import { flatten } from './components.js';
import { readInput } from './inputs.js';
import { type Item, itemsOf } from './items.js';
import { pragmaHints } from './pragmas.js';
import { declaredNames, plainNames, rename } from './rename.js';
import { Schema } from './schema.js';
import { loadItems } from './source.js';
import { typeRule } from './typing.js';

export async function parse(file: string, { profile, factsDir }: ParseOptions): Promise<ParsedProgram> {
  const language = profile.languages[0] ?? languageFor(32);
  const written = flatten(await loadItems(file, language.floatBits));
  const names = declaredNames(written);
  // Types and relations share one name space in Soufflé.
  const plain = plainNames([...names.relation, ...names.type]);
  const branch = plainNames(names.branch);
  const items = written.map((item) =>
    rename(item, { relation: plain, type: plain, branch, variable: variablesOf(item) }),
  );
  const schema = new Schema(items, language.floatBits);
  const columnsOf = (relation: string, line: number) => {
    const columns = schema.columnsOf(relation);
    if (!columns) throw new Declined(`relation ${relation} is not declared`, line);
    return columns;
  };

  const facts = new Map(names.relation.map((name): [string, Tuple[]] => [plain(name), []]));
  const addFact = (relation: string, tuple: Tuple, line: number) => {
    if (!schema.admits(columnsOf(relation, line), tuple, line))
      throw new Declined(`a fact that does not have the types of ${relation}`, line);
    requireWritable(tuple, language, line);
    facts.get(relation)?.push(tuple);
  };
  const hints = [...hintsOf(written, new Set(names.relation))].map((hint) =>
    hint.relation === undefined ? hint : { ...hint, relation: plain(hint.relation) },
  );

  const context = { file, factsDir, types: schema.types, bits: schema.bits, branchName: branch };
  for (const input of itemsOf(written, 'input')) {
    const relation = plain(input.relation);
    for (const tuple of await readInput(input, columnsOf(relation, input.line), context))
      addFact(relation, tuple, input.line);
  }

  const rules: Rule[] = [];
  const lines: number[] = [];
  for (const { rule: untyped, plan, line } of itemsOf(items, 'rule')) {
    const rule = typeRule(untyped, schema, line);
    const fact = asFact(rule);
    if (fact) addFact(fact.relation, fact.tuple, line);
    else {
      requireWritable(
        termsOf(rule).flatMap((term) => (term.kind === 'constant' ? [term.value] : [])),
        language,
        line,
      );
      if (plan !== undefined) hints.push({ name: 'plan', rule: rules.length, value: plan });
      rules.push(rule);
      lines.push(line);
    }
  }

  const relations = itemsOf(items, 'relation').map(({ name, columns, qualifiers, choice }): Relation => ({
    name,
    columns,
    facts: distinct(facts.get(name) ?? []),
    ...(qualifiers.includes('eqrel') && { equivalence: true }),
    ...(choice.length > 0 && { choice }),
  }));
  const outputs = new Set<string>();
  for (const { relation, line } of itemsOf(items, 'output')) {
    columnsOf(relation, line);
    outputs.add(relation);
  }
  return {
    program: { language: language.name, types: schema.types, relations, rules, outputs: [...outputs], hints },
    lines,
  };
}

function variablesOf(item: Item): ((name: string) => string) | undefined {
  const names =
    item.kind === 'rule' ? termsOf(item.rule).flatMap((term) => (term.kind === 'variable' ? [term.name] : [])) : [];
  return names.length > 0 ? plainNames(names) : undefined;
}

/** The hints on relations and on the whole program, each once, with relations named as written. */
function hintsOf(items: readonly Item[], relations: ReadonlySet<string>): Iterable<Hint> {
  const hints = items.flatMap((item): Hint[] => {
    if (item.kind === 'pragma') return pragmaHints(item);
    if (item.kind === 'input') return [{ name: 'input', relation: item.relation }];
    if (item.kind !== 'relation') return [];
    const own = [
      ...item.qualifiers.filter((word) => QUALIFIERS.has(word)),
      ...(item.name.includes('.') ? ['component'] : []),
    ];
    return own.map((name) => ({ name, relation: item.name }));
  });
  // Soufflé passes over a pragma's unknown relations too.
  const known = hints.filter(({ relation }) => relation === undefined || relations.has(relation));
  return new Map(known.map((hint) => [JSON.stringify(hint), hint])).values();
}

function asFact(rule: Rule): { relation: string; tuple: Tuple } | undefined {
  const head = rule.kind === 'derive' && rule.heads.length === 1 && rule.body.length === 0 ? rule.heads[0] : undefined;
  const tuple = head && valuesOf(head.args);
  return tuple && { relation: head.relation, tuple };
}

/** The values that the terms spell, if they need no evaluation. */
function valuesOf(terms: readonly Term[]): Value[] | undefined {
  const values = terms.map((term): Value | undefined => {
    if (term.kind === 'constant') return term.value;
    if (term.kind !== 'pack') return undefined;
    const items = valuesOf(term.args);
    return items && (term.branch === undefined ? list(items) : { kind: 'branch', name: term.branch, items });
  });
  return values.every((value) => value !== undefined) ? values : undefined;
}

function requireWritable(values: readonly Value[], language: Language, line: number): void {
  const lost = values.find((value) => !language.roundTrips(value));
  if (lost)
    throw new Declined(`the value ${excerpt(printValue(lost))}, which Soufflé cannot both read and print`, line);
}
