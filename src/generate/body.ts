import { type Literal, type Relation, type Term, variable } from '../datalog/program.js';
import type { Type } from '../datalog/types.js';
import type { Value } from '../datalog/values.js';
import { ERROR } from '../semantics/functors.js';
import { plan } from '../semantics/plan.js';
import { NO_BINDINGS, type Row, Solver } from '../semantics/solver.js';
import { safely } from '../semantics/unsound.js';
import { admits, fits, type Scope } from './scope.js';

const MAX_ROWS = 48;
const MAX_WORK = 1500;
const NAMES = ['x', 'y', 'z', 'w', 'u'];

export interface Variable {
  readonly name: string;
  /** A comparison with another variable may narrow it. */
  type: Type;
  /** Bound inside a `min` or `max`. Another aggregate would take the name for one of its own. */
  readonly witness?: boolean;
  /** The result of a range or an aggregate. It is `small` if it could be the end of a range. */
  readonly generated?: 'small' | 'any';
}

/** Literals that may join a body, and the variables that they bind. */
export interface Draft {
  readonly literals: readonly Literal[];
  readonly variables?: readonly Variable[];
  /** Whether it is there to turn rows away. Default: if it binds nothing. */
  readonly isCondition?: boolean;
  /** A variable of the body to which it gives a narrower type. */
  readonly narrowed?: { readonly subject: Variable; readonly type: Type };
}

/** The relations that a body may read without making a cycle that cannot be stratified. */
export interface Access {
  readonly positive: readonly Relation[];
  readonly negated: readonly Relation[];
  readonly aggregated: readonly Relation[];
}

export const solverFor = (scope: Scope, maxRows = MAX_WORK): Solver =>
  new Solver(scope.language, scope.facts, { maxRows, admits: (value) => admits(scope, value) });

/** A body under construction, with the rows that satisfy it so far. */
export class Body {
  readonly literals: Literal[] = [];
  variables: readonly Variable[] = [];
  rows: readonly Row[] = [NO_BINDINGS];
  /** How many aggregates and disjunctions lie around it. */
  depth = 0;
  /** Whether one of them is an aggregate. */
  isAggregated = false;
  private names = { used: 0 };

  constructor(
    readonly scope: Scope,
    readonly access: Access,
    /** Whether it is meant to be allowed to derive nothing. */
    readonly mayBeEmpty: boolean,
  ) {}

  /** A body that sees this one's variables, for an aggregate or one branch of a disjunction. */
  inner(access: Access, variables: readonly Variable[], mayBeEmpty: boolean): Body {
    const { rows, names, depth, isAggregated } = this;
    const inherited = { variables, rows, names, isAggregated, depth: depth + 1 };
    return Object.assign(new Body(this.scope, access, mayBeEmpty), inherited);
  }

  fresh(type: Type): Variable {
    const index = this.names.used++;
    return { name: NAMES[index] ?? `v${index}`, type };
  }

  /** A bound variable whose values all belong to the type. */
  pickVariable(type: Type, among = this.variables): Term | undefined {
    const found = this.scope.random.any(among.filter((each) => fits(this.scope, each.type, type)));
    return found && variable(found.name);
  }

  /** The variables whose values are known without the engine. */
  get known(): Variable[] {
    return this.variables.filter(({ name }) => this.rows.every((row) => row.get(name)));
  }

  valueOf(term: Term, row: Row | undefined): Value | undefined {
    const value = row && safely(() => solverFor(this.scope).evaluate(term, row));
    return value === ERROR ? undefined : value;
  }

  /** Adds the draft, if it is free of hazards and leaves some rows but not too many. */
  offer(draft: Draft | undefined, mustFilter = false): boolean {
    if (!draft) return false;
    const { literals, variables = [] } = draft;
    const solver = solverFor(this.scope);
    const bound = new Set(this.variables.map(({ name }) => name));
    const wanted = variables.map(({ name }) => name);
    const matches = safely(() => {
      const steps = plan(literals, bound, wanted);
      return this.rows.map((row) => solver.solve(steps, [row]));
    });
    const rows = matches?.flat();
    if (!rows || solver.metError || rows.length > MAX_ROWS || (rows.length === 0 && !this.mayBeEmpty)) return false;
    const isCondition = draft.isCondition ?? variables.length === 0;
    if (mustFilter && isCondition && this.rows.length > 1 && matches?.every((own) => own.length > 0)) return false;
    this.literals.push(...literals);
    this.variables = [...this.variables, ...variables];
    this.rows = rows;
    if (draft.narrowed) draft.narrowed.subject.type = draft.narrowed.type;
    for (const literal of literals) if (literal.kind === 'compare') this.narrow(literal.left, literal.right);
    return true;
  }

  /** Two variables that are compared both get the narrower of their types, so neither may meet a sibling type later. */
  private narrow(left: Term, right: Term): void {
    if (left.kind !== 'variable' || right.kind !== 'variable' || this.scope.program.types.length === 0) return;
    const [a, b] = [left, right].map(({ name }) => this.variables.find((each) => each.name === name));
    if (!a || !b || a.type === b.type) return;
    if (fits(this.scope, a.type, b.type)) b.type = a.type;
    else if (fits(this.scope, b.type, a.type)) a.type = b.type;
  }
}
