import { file } from '../datalog/collections.js';
import type { Comparator, Facts, Term } from '../datalog/program.js';
import { isNumeric, sameValue, type Tuple, tupleKey, type Value } from '../datalog/values.js';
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

function pack(branch: string | undefined, items: Maybe[]): Maybe {
  if (!isComplete(items)) return undefined;
  return branch ? { kind: 'branch', name: branch, items } : { kind: 'list', items };
}

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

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
    return steps.reduce((rows, step) => rows.flatMap((row) => this.advance(step, row)), start);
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
    else if (!this.bounds.admits(value)) throw new Unsound(LEFT_OUT);
    return value;
  }

  private evaluateAll(terms: readonly Term[], row: Row): Maybe[] | undefined {
    const values = terms.map((term) => this.evaluate(term, row));
    return values.every((value) => value !== ERROR) ? values : undefined;
  }

  private advance(step: Step, row: Row): readonly Row[] {
    switch (step.kind) {
      case 'scan': {
        const candidates = this.candidates(step, row);
        const tried = step.once && !this.isVague(step, row) ? candidates.slice(0, 1) : candidates;
        const found = tried.flatMap((tuple) => this.extend(row, step.atom.args, tuple));
        return !step.atom.negated ? found : found.length > 0 && !this.isVague(step, row) ? [] : [row];
      }
      case 'bind':
      case 'member': {
        const rows: Row[] = [];
        for (const value of this.valuesOf(step, row)) rows.push(...this.extend(row, [step.pattern], [value]));
        return rows;
      }
      case 'filter':
        return this.passes(step, row) ? [row] : [];
      case 'or':
        return step.branches.flatMap((branch) => this.solve(branch, [row]));
      case 'aggregate':
        return this.aggregated(step, row);
    }
  }

  private keyOf({ atom, keys }: StepOf<'scan'>, row: Row): Maybe[] | undefined {
    return this.evaluateAll(
      atom.args.filter((_, position) => keys.includes(position)),
      row,
    );
  }

  private isVague(step: StepOf<'scan'>, row: Row): boolean {
    return this.keyOf(step, row)?.includes(undefined) ?? false;
  }

  private candidates(step: StepOf<'scan'>, row: Row): readonly Tuple[] {
    const tuples = this.facts.get(step.atom.relation) ?? [];
    const key = this.keyOf(step, row);
    if (!key) return [];
    if (key.length === 0 || !isComplete(key)) return tuples;
    let index = this.indexes.get(step);
    if (!index) {
      index = new Map();
      for (const tuple of tuples) file(index, tupleKey(tuple.filter((_, at) => step.keys.includes(at))), tuple);
      this.indexes.set(step, index);
    }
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

  /** The row with the patterns' variables bound, if the values match them. */
  private extend(row: Row, patterns: readonly Term[], values: readonly Maybe[]): Row[] {
    if (++this.rows > this.bounds.maxRows) throw new Unsound('too large a join');
    const next = new Map(row);
    const match = (pattern: Term, value: Maybe): boolean => {
      if (pattern.kind === 'variable' && !next.has(pattern.name)) return !!next.set(pattern.name, value);
      if (pattern.kind === 'pack') {
        if (!value) return pattern.args.every((arg) => match(arg, undefined));
        const fits = value.kind === 'branch' ? value.name === pattern.branch : value.kind === 'list' && !pattern.branch;
        const items = 'items' in value ? value.items : [];
        return fits && items.length === pattern.args.length && pattern.args.every((arg, at) => match(arg, items[at]));
      }
      const own = this.evaluate(pattern, next);
      return own !== ERROR && (!own || !value || sameValue(own, value));
    };
    return patterns.every((pattern, position) => match(pattern, values[position])) ? [next] : [];
  }

  private passes({ literal }: StepOf<'filter'>, row: Row): boolean {
    const args = this.evaluateAll(literal.kind === 'test' ? literal.args : [literal.left, literal.right], row);
    if (!args) return false;
    const [a, b] = args;
    const verdict = literal.kind === 'test' ? holds(literal.name, args) : a && b && this.compares(a, literal.op, b);
    if (verdict !== undefined) return verdict !== (literal.kind === 'test' && literal.negated);
    return (this.guessed = true);
  }

  private compares(a: Value, op: Comparator, b: Value): boolean | undefined {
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

  private aggregated({ name, result, steps, locals, witnesses }: StepOf<'aggregate'>, row: Row): Row[] {
    const outer = new Map(row);
    for (const local of locals) outer.delete(local);
    const rows = this.solve(steps, [outer]);
    if (rows.length === 0 && name !== 'count' && name !== 'sum') return [];
    const value = aggregate(
      name,
      rows.map((inner) => inner.get(TARGET)),
      this.widths,
    );
    this.guessed ||= !value;
    if (!isExtremum(name) || witnesses.length === 0) return this.extend(row, [result], [value]);
    return rows
      .filter((inner) => !value || sameValue(inner.get(TARGET) ?? value, value))
      .map((inner) => new Map([...row, ...witnesses.map((witness) => [witness, inner.get(witness)] as const)]))
      .flatMap((witnessed) => this.extend(witnessed, [result], [value]));
  }
}
