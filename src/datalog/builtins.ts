import type { Comparator } from './program.js';
import type { Value } from './values.js';

/** An evaluation error, such as division by zero. */
export const ERROR = Symbol('evaluation error');

/** What a function gives. `undefined` is a value that only the engine can compute. */
export type Result = Value | undefined | typeof ERROR;

/** A function of an engine. `shared` gives what a functor of the same name gives on any other engine. */
export type Meaning = (args: readonly Value[], shared: () => Result) => Result;

/** What one engine's own functions mean. With these, the solver predicts more of its answers. */
export interface Builtins {
  /** Functors and predicates. A name here replaces the shared meaning in `semantics/functors.ts`. */
  readonly functions: ReadonlyMap<string, Meaning>;
  /** A comparison between two bound terms. */
  compare(a: Value, op: Comparator, b: Value): boolean | typeof ERROR;
  /** An aggregate in a head, over the values of one group. A head with no other column has one even if it is empty. */
  fold(name: string, values: readonly Value[]): Value | undefined;
}
