import { file } from '../../../datalog/collections.js';
import type { Hint, Program, Relation, Rule, Term } from '../../../datalog/program.js';
import { constantsOf, termsOf } from '../../../datalog/traverse.js';
import type { Type } from '../../../datalog/types.js';
import { distinct, type FloatBits, list, type Tuple, type Value } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { QUALIFIERS } from '../operators.js';
import { type Numeral, numeralHints } from '../spelling/numerals.js';
import { flatten } from './components.js';
import { type Item, itemsOf } from './items.js';
import { pragmaHints } from './pragmas.js';
import { declaredNames, plainNames, rename } from './rename.js';
import { numeralOf } from './rules.js';
import { Schema } from './schema.js';
import { typeRule } from './typing.js';

/** Turns a file's statements into a program. It reads no file, so the facts of an `.input` are its caller's to add. */
export class Translation {
  /** The statements with their components flattened, and their names as written. */
  readonly written: readonly Item[];
  /** The program's name for a relation or a type. Those share one name space in Soufflé. */
  readonly plain: (written: string) => string;
  readonly branch: (written: string) => string;
  /** By each relation's name in the program, its full name in the file. */
  readonly fullNames: ReadonlyMap<string, string>;
  readonly schema: Schema;
  /** The line of each rule. */
  readonly lines: number[] = [];
  private readonly items: readonly Item[];
  private readonly facts = new Map<string, Tuple[]>();
  private readonly factNumerals = new Map<string, Numeral[]>();
  private readonly rules: Rule[] = [];
  private readonly ruleHints: Hint[] = [];

  /**
   * @param vet Sees the values of each fact and rule, and throws on one that must not occur.
   * @throws Declined
   */
  constructor(
    statements: readonly Item[],
    bits: FloatBits,
    private readonly vet?: (values: readonly Value[], line: number) => void,
  ) {
    this.written = flatten(statements);
    const names = declaredNames(this.written);
    const plain = (this.plain = plainNames([...names.relation, ...names.type]));
    const branch = (this.branch = plainNames(names.branch));
    this.fullNames = new Map(names.relation.map((name) => [plain(name), name]));
    this.items = this.written.map((item) =>
      rename(item, { relation: plain, type: plain, branch, variable: variablesOf(item) }),
    );
    this.schema = new Schema(this.items, bits);
    for (const { rule, plan, line } of itemsOf(this.items, 'rule')) this.addClause(rule, plan, line);
  }

  columnsOf(relation: string, line: number): readonly Type[] {
    const columns = this.schema.columnsOf(relation);
    if (!columns) throw new Declined(`relation ${relation} is not declared`, line);
    return columns;
  }

  addFact(relation: string, tuple: Tuple, line: number): void {
    if (!this.schema.admits(this.columnsOf(relation, line), tuple, line))
      throw new Declined(`a fact that does not have the types of ${relation}`, line);
    this.vet?.(tuple, line);
    file(this.facts, relation, tuple);
  }

  program(language: string): Program {
    const relations = itemsOf(this.items, 'relation').map(({ name, columns, qualifiers, choice }): Relation => ({
      name,
      columns,
      facts: distinct(this.facts.get(name) ?? []),
      ...(qualifiers.includes('eqrel') && { equivalence: true }),
      ...(choice.length > 0 && { choice }),
    }));
    const outputs = new Set<string>();
    for (const { relation, line } of itemsOf(this.items, 'output')) {
      this.columnsOf(relation, line);
      outputs.add(relation);
    }
    const hints = [
      ...this.declaredHints(),
      ...this.ruleHints,
      ...[...this.factNumerals].flatMap(([relation, numerals]) => numeralHints(numerals, { relation })),
    ];
    return { language, types: this.schema.types, relations, rules: this.rules, outputs: [...outputs], hints };
  }

  private addClause(untyped: Rule, plan: string | undefined, line: number): void {
    const rule = typeRule(untyped, this.schema, line);
    const values = constantsOf(rule);
    const before = constantsOf(untyped);
    const numerals = values.map((value, index): Numeral => {
      const read = before[index] ?? value;
      return { value, digits: numeralOf(read), bare: read.kind !== value.kind };
    });
    const fact = asFact(rule);
    if (fact) {
      this.addFact(fact.relation, fact.tuple, line);
      for (const numeral of numerals) file(this.factNumerals, fact.relation, numeral);
      return;
    }
    this.vet?.(values, line);
    const index = this.rules.push(rule) - 1;
    if (plan !== undefined) this.ruleHints.push({ name: 'plan', rule: index, value: plan });
    this.ruleHints.push(...numeralHints(numerals, { rule: index }));
    this.lines.push(line);
  }

  /** The hints on relations and on the whole program, each once. */
  private declaredHints(): Iterable<Hint> {
    const declared = new Set(this.fullNames.values());
    const hints = this.written.flatMap(hintsOf).flatMap((hint) => {
      if (hint.relation === undefined) return [hint];
      // Soufflé passes over a pragma's unknown relations too.
      return declared.has(hint.relation) ? [{ ...hint, relation: this.plain(hint.relation) }] : [];
    });
    return new Map(hints.map((hint) => [JSON.stringify(hint), hint])).values();
  }
}

/** With relations named as written. */
function hintsOf(item: Item): Hint[] {
  if (item.kind === 'pragma') return pragmaHints(item);
  if (item.kind === 'type') return item.type.name.includes('.') ? [{ name: 'component-types' }] : [];
  if (item.kind === 'input') {
    const { relation, options } = item;
    const formats = [
      ...['rfc4180', 'headers'].filter((key) => options.get(key) === 'true'),
      ...['delimiter', 'columns'].filter((key) => options.has(key)),
    ];
    const format = formats.length > 0 ? [{ name: 'file-format', relation, value: formats.join(' ') }] : [];
    return [{ name: 'input', relation }, ...format];
  }
  if (item.kind !== 'relation') return [];
  const own = [
    ...item.qualifiers.filter((word) => QUALIFIERS.has(word)),
    ...(item.name.includes('.') ? ['component', ...(item.forms ?? [])] : []),
  ];
  return own.map((name) => ({ name, relation: item.name }));
}

function variablesOf(item: Item): ((name: string) => string) | undefined {
  const names =
    item.kind === 'rule' ? termsOf(item.rule).flatMap((term) => (term.kind === 'variable' ? [term.name] : [])) : [];
  return names.length > 0 ? plainNames(names) : undefined;
}

export function asFact(rule: Rule): { relation: string; tuple: Tuple } | undefined {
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
