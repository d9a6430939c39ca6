import { type Atom, type Literal, type Program, type Rule, type Term, variable } from '../../../datalog/program.js';
import { rewriteRule } from '../../../datalog/traverse.js';
import type { Tuple, Value } from '../../../datalog/values.js';
import { paragraphs } from '../../text.js';
import { headOf, lacking } from '../format.js';
import { settingOf } from '../hints.js';
import { COMPARISONS, operatorOf } from './operators.js';
import { BOOL, columnWidths, DEFAULT_BITS, variableWidths, widthOf } from './sorts.js';

const applied = (name: string, args: readonly string[]) => (args.length > 0 ? `(${name} ${args.join(' ')})` : name);
const negate = (negated: boolean, text: string) => (negated ? `(not ${text})` : text);
const printSort = (width: number) => (width === BOOL ? 'Bool' : `(_ BitVec ${width})`);
const printOperator = (name: string) => (operatorOf(name) ?? lacking(`function ${name}`)).text;

function printValue(value: Value, width = DEFAULT_BITS): string {
  if (value.kind === 'bool') return value.text;
  if (value.kind !== 'unsigned') return lacking(`${value.kind} values in SMT-LIB`);
  const n = BigInt(value.text);
  return width % 4 === 0 ? `#x${n.toString(16).padStart(width / 4, '0')}` : `#b${n.toString(2).padStart(width, '0')}`;
}

export function printFacts(program: Program, relation: string, tuples: readonly Tuple[]): string[] {
  const widths = columnWidths(program, relation);
  const printRow = (tuple: Tuple) => tuple.map((value, index) => printValue(value, widths[index]));
  return tuples.map((tuple) => `(rule ${applied(relation, printRow(tuple))})`);
}

class RulePrinter {
  /** The width of each variable that the rules so far need declared. */
  readonly declared = new Map<string, number>();
  private readonly relations: ReadonlySet<string>;

  constructor(private readonly program: Program) {
    this.relations = new Set(program.relations.map(({ name }) => name));
  }

  rule(original: Rule): string {
    const rule = this.withOwnVariables(original);
    const clause = `(=> ${this.conjunction(rule.body)} ${this.atom(headOf(rule))})`;
    const variables = [...variableWidths(rule, this.program)];
    // A declaration holds for the whole file, and a rule must use only declared variables or bind them all.
    if (variables.some(([name, width]) => (this.declared.get(name) ?? width) !== width))
      return `(rule (forall (${variables.map(([name, width]) => `(${name} ${printSort(width)})`).join(' ')}) ${clause}))`;
    for (const [name, width] of variables) this.declared.set(name, width);
    return `(rule ${clause})`;
  }

  /** SMT-LIB has no wildcard, and one name space for variables and relations. */
  private withOwnVariables(rule: Rule): Rule {
    let wildcards = 0;
    return rewriteRule(rule, {
      term: (term) => {
        if (term.kind === 'wildcard') return variable(`any!${++wildcards}`);
        return term.kind === 'variable' && this.relations.has(term.name) ? variable(`${term.name}!`) : term;
      },
    });
  }

  private conjunction(body: readonly Literal[]): string {
    const parts = body.map((literal) => this.literal(literal));
    return parts.length > 1 ? applied('and', parts) : (parts[0] ?? 'true');
  }

  private literal(literal: Literal): string {
    switch (literal.kind) {
      case 'atom':
        return negate(literal.negated, this.atom(literal));
      case 'compare':
        return this.call(COMPARISONS.get(literal.op) ?? literal.op, [literal.left, literal.right]);
      case 'test':
        return negate(literal.negated, this.call(literal.name, literal.args));
      case 'or':
        return `(or ${literal.branches.map((branch) => this.conjunction(branch)).join(' ')})`;
      case 'member':
        return lacking('lists');
    }
  }

  private atom({ relation, args }: Atom): string {
    const widths = columnWidths(this.program, relation);
    const printed = args.map((arg, index) => this.term(arg, widths[index]));
    return applied(relation, printed);
  }

  private call(name: string, args: readonly Term[]): string {
    const printed = args.map((arg) => this.term(arg));
    return applied(printOperator(name), printed);
  }

  private term(term: Term, width?: number): string {
    if (term.kind === 'variable') return term.name;
    if (term.kind === 'constant') return printValue(term.value, width);
    if (term.kind === 'cast') return this.term(term.args[0], widthOf(term.type, this.program.types));
    return term.kind === 'call' ? this.call(term.name, term.args) : lacking(`${term.kind} terms`);
  }
}

export function printProgram(program: Program): string {
  const { relations, outputs, hints } = program;
  const printer = new RulePrinter(program);
  const rules = program.rules.map((rule) => printer.rule(rule));
  return paragraphs([
    [['fp.engine', 'datalog'], ...hints.map(settingOf)].map((setting) => `(set-option :${setting.join(' ')})`),
    [
      ...relations.map(({ name }) => `(declare-rel ${name} (${columnWidths(program, name).map(printSort).join(' ')}))`),
      ...[...printer.declared].map(([name, width]) => `(declare-var ${name} ${printSort(width)})`),
    ],
    relations.flatMap(({ name, facts }) => printFacts(program, name, facts)),
    rules,
    outputs.map((name) => `(query ${name} :print-answer true)`),
  ]);
}
