import { file, memoized } from '../datalog/collections.js';
import type { Comparator, Facts, Term } from '../datalog/program.js';
import { bool, isNumeric, sameValue, type Tuple, tupleKey, type Value } from '../datalog/values.js';
import { aggregate, isExtremum } from './aggregates.js';
import { apply, ERROR, holds, type Maybe, order, range, type Widths } from './functors.js';
import { type Step, TARGET } from './plan.js';
import { LEFT_OUT, Unsound } from './unsound.js';

/** The values of a body's variables in one way of satisfying it. */
export type Row = ReadonlyMap<string, Maybe>;
export const NO_BINDINGS: Row = new Map();

export interface Bounds {
  /** How many rows one rule may build while it joins. */
  readonly maxRows: number;
  /** Sees every computed value, and refuses one that must not occur. */
  readonly admits: (value: Value) => boolean;
}

export const isComplete = (values: Maybe[]): values is Value[] => !values.includes(undefined);

/** A cycle can double a record or a string in each round, long before it has too many tuples or rounds. */
const MAX_VALUE_SIZE = 100_000;

/** A record's parts may be one object many times over, so each is counted once and remembered. */
const sizeOfItems = memoized((items: readonly Value[]): number => items.reduce((sum, item) => sum + sizeOf(item), 1));

/** Roughly the characters that a value takes when it is written out. */
const sizeOf = (value: Value): number =>
  'items' in value ? sizeOfItems(value.items) : 'text' in value ? value.text.length + 1 : 1;

function pack(branch: string | undefined, items: Maybe[]): Maybe {
  if (!isComplete(items)) return undefined;
  return branch ? { kind: 'branch', name: branch, items } : { kind: 'list', items };
}

/** Whether a condition holds, or `undefined` if only the engine can tell. */
type Verdict = boolean | undefined | typeof ERROR;

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

/** For each list of tuples, its indexes by their key columns. Facts never change, so all solvers share these. */
const indexesOf = memoized<readonly Tuple[], Map<string, Map<string, Tuple[]>>>(() => new Map());

function indexOf(tuples: readonly Tuple[], keys: readonly number[]): Map<string, Tuple[]> {
  const indexes = indexesOf(tuples);
  let index = indexes.get(keys.join());
  if (index) return index;
  indexes.set(keys.join(), (index = new Map<string, Tuple[]>()));
  for (const tuple of tuples) file(index, tupleKey(tuple.filter((_, at) => keys.includes(at))), tuple);
  return index;
}

/**
 * Joins bodies on known facts, without the engine. It guides generation and watches for hazards,
 * but its word alone never makes a finding. A test on a value that it cannot compute passes.
 */
export class Solver {
  /** Whether it dropped a row for an evaluation error. */
  metError = false;
  /** Whether it let a row pass that the engine may not. */
  guessed = false;
  /** How many rows it has built. */
  rows = 0;
  private readonly indexes = new Map<Step, Map<string, Tuple[]>>();

  constructor(
    readonly widths: Widths,
    private readonly facts: Facts,
    private readonly bounds: Bounds,
  ) {}

  /** @throws Unsound on a hazard, or past the bounds. */
  solve(steps: readonly Step[], start: readonly Row[] = [NO_BINDINGS]): readonly Row[] {
    let rows = start;
    for (const step of steps) {
      const next: Row[] = [];
      for (const row of rows) this.advance(step, row, next);
      rows = next;
    }
    return rows;
  }

  evaluate(term: Term, row: Row): Maybe | typeof ERROR {
    if (term.kind === 'constant') return term.value;
    if (term.kind === 'variable') return row.get(term.name);
    if (term.kind === 'wildcard' || term.kind === 'aggregate') return undefined;
    const args = this.evaluateAll(term.args, row);
    if (!args) return ERROR;
    if (term.kind === 'cast' || term.kind === 'fold') return args[0];
    const value = term.kind === 'pack' ? pack(term.branch, args) : apply(term.name, args, this.widths);
    if (value === ERROR) this.metError = true;
    else if (!value) this.guessed = true;
    else if (sizeOf(value) > MAX_VALUE_SIZE) throw new Unsound('too large a value');
    else if (!this.bounds.admits(value)) throw new Unsound(LEFT_OUT);
    return value;
  }

  private evaluateAll(terms: readonly Term[], row: Row): Maybe[] | undefined {
    const values = terms.map((term) => this.evaluate(term, row));
    return values.every((value) => value !== ERROR) ? values : undefined;
  }

  /** Adds to `next` the rows that one step makes of a row. This is the hot path, so it builds no list in between. */
  private advance(step: Step, row: Row, next: Row[]): void {
    switch (step.kind) {
      case 'scan': {
        this.scan(step, row, next);
        return;
      }
      case 'bind':
      case 'member':
        for (const value of this.valuesOf(step, row)) this.extend(row, [step.pattern], [value], next);
        return;
      case 'filter':
        if (this.passes(step, row)) next.push(row);
        return;
      case 'or':
        for (const branch of step.branches) for (const own of this.solve(branch, [row])) next.push(own);
        return;
      case 'aggregate': {
        this.aggregated(step, row, next);
        return;
      }
    }
  }

  private scan(step: StepOf<'scan'>, row: Row, next: Row[]): void {
    const { args, negated } = step.atom;
    const key = this.evaluateAll(
      step.keys.map((at) => args[at] as Term),
      row,
    );
    const isVague = key?.includes(undefined) ?? false;
    const found = negated ? [] : next;
    for (const tuple of key ? this.candidates(step, key) : []) {
      this.extend(row, args, tuple, found);
      if (step.once && !isVague) break;
    }
    if (negated && (found.length === 0 || isVague)) next.push(row);
  }

  private candidates(step: StepOf<'scan'>, key: Maybe[]): readonly Tuple[] {
    const tuples = this.facts.get(step.atom.relation) ?? [];
    if (key.length === 0 || !isComplete(key)) return tuples;
    let index = this.indexes.get(step);
    if (!index) this.indexes.set(step, (index = indexOf(tuples, step.keys)));
    return index.get(tupleKey(key)) ?? [];
  }

  private valuesOf({ kind, source }: StepOf<'bind' | 'member'>, row: Row): Iterable<Maybe> {
    if (source.kind === 'call' && source.name === 'range') {
      const args = this.evaluateAll(source.args, row);
      return args ? range(args, this.widths) : [];
    }
    const value = this.evaluate(source, row);
    if (value === ERROR) return [];
    if (kind === 'bind' || !value) return [value];
    this.metError ||= value.kind !== 'list';
    return value.kind === 'list' ? value.items : [];
  }

  /** Adds to `next` the row with the patterns' variables bound, if the values match them. */
  private extend(row: Row, patterns: readonly Term[], values: readonly Maybe[], next: Row[]): void {
    if (++this.rows > this.bounds.maxRows) throw new Unsound('too large a join');
    const extended = new Map<string, Maybe>();
    // Quicker than the constructor's own copy.
    row.forEach((value, name) => extended.set(name, value));
    if (patterns.every((pattern, position) => this.match(pattern, values[position], extended))) next.push(extended);
  }

  private match(pattern: Term, value: Maybe, row: Map<string, Maybe>): boolean {
    if (pattern.kind === 'variable' && !row.has(pattern.name)) return !!row.set(pattern.name, value);
    if (pattern.kind === 'pack') {
      const { args, branch } = pattern;
      if (!value) return args.every((arg) => this.match(arg, undefined, row));
      const fits = value.kind === 'branch' ? value.name === branch : value.kind === 'list' && !branch;
      const items = 'items' in value ? value.items : [];
      return fits && items.length === args.length && args.every((arg, at) => this.match(arg, items[at], row));
    }
    const own = this.evaluate(pattern, row);
    return own !== ERROR && (!own || !value || sameValue(own, value));
  }

  private passes({ literal }: StepOf<'filter'>, row: Row): boolean {
    const args = this.evaluateAll(literal.kind === 'test' ? literal.args : [literal.left, literal.right], row);
    if (!args) return false;
    const [a, b] = args;
    const verdict =
      literal.kind === 'test' ? this.tests(literal.name, args) : a && b && this.compares(a, literal.op, b);
    this.metError ||= verdict === ERROR;
    if (verdict === ERROR) return false;
    if (verdict !== undefined) return verdict !== (literal.kind === 'test' && literal.negated);
    return (this.guessed = true);
  }

  private tests(name: string, args: Maybe[]): Verdict {
    if (!this.widths.builtins?.functions.has(name)) return holds(name, args);
    const result = apply(name, args, this.widths);
    return result === ERROR ? ERROR : result && sameValue(result, bool(true));
  }

  private compares(a: Value, op: Comparator, b: Value): Verdict {
    if (this.widths.builtins) return this.widths.builtins.compare(a, op, b);
    const numeric = isNumeric(a) && isNumeric(b);
    const difference = order(a, b);
    if (op === '=' || op === '==' || op === '!=')
      return (numeric ? difference === 0 : sameValue(a, b)) !== (op === '!=');
    if (!numeric && Number.isNaN(difference)) {
      this.metError ||= a.kind !== b.kind;
      return undefined;
    }
    return op === '<' ? difference < 0 : op === '<=' ? difference <= 0 : op === '>' ? difference > 0 : difference >= 0;
  }

  private aggregated({ name, result, steps, locals, witnesses }: StepOf<'aggregate'>, row: Row, next: Row[]): void {
    const outer = new Map(row);
    for (const local of locals) outer.delete(local);
    const rows = this.solve(steps, [outer]);
    if (rows.length === 0 && name !== 'count' && name !== 'sum') return;
    const value = aggregate(
      name,
      rows.map((inner) => inner.get(TARGET)),
      this.widths,
    );
    this.guessed ||= !value;
    if (!isExtremum(name) || witnesses.length === 0) {
      this.extend(row, [result], [value], next);
      return;
    }
    for (const inner of rows) {
      if (value && !sameValue(inner.get(TARGET) ?? value, value)) continue;
      const witnessed = new Map([...row, ...witnesses.map((witness) => [witness, inner.get(witness)] as const)]);
      this.extend(witnessed, [result], [value], next);
    }
  }
}
