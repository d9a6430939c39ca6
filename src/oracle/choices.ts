import { writersOf } from '../datalog/dependencies.js';
import { type Program, type Relation, relationOf } from '../datalog/program.js';
import { distinct, type Tuple, tupleKey } from '../datalog/values.js';
import { chooserFor, hasConflict } from '../semantics/choice.js';
import { copiedBy } from '../semantics/shapes.js';
import { Unsound } from '../semantics/unsound.js';
import type { Rows } from './failure.js';

/**
 * Makes the choices of one evaluation. Where tuples compete for a key, an answer is right if no two of
 * its tuples share a key, each can be derived from the others in some order, and no candidate could be
 * added. Given the engine's answer, this chooses that answer's tuples first, and any others only when
 * those have run out. So it arrives at the engine's answer exactly if that is a right one.
 */
export class Choices {
  /** Whether any tuples have competed. */
  contested = false;
  private readonly made = new Map<string, readonly Tuple[]>();

  /** @param answer The outputs of the whole program. Without it, the first candidate wins. */
  constructor(
    private readonly program: Program,
    private readonly answer?: Rows,
  ) {}

  get followsAnswer(): boolean {
    return this.answer !== undefined;
  }

  /**
   * The relation's tuples: those chosen so far, and as many of the candidates as fit.
   * @param mayWait Whether a later round of a cycle may still bring a candidate that the engine chose.
   * @throws Unsound if tuples compete and the answer does not show which of them won.
   */
  choose(relation: Relation, candidates: readonly Tuple[], mayWait: boolean): readonly Tuple[] {
    const isContested = hasConflict(relation, candidates);
    const shown = this.shown(relation.name);
    if (isContested && this.answer && !shown) throw new Unsound('a choice that the outputs do not show');
    this.contested ||= isContested;

    const winners = new Set(shown?.map(tupleKey));
    const preferred = candidates.filter((tuple) => winners.has(tupleKey(tuple)));
    const offered = [...(this.made.get(relation.name) ?? []), ...preferred, ...(shown && mayWait ? [] : candidates)];
    const chosen = distinct(offered).filter(chooserFor(relation));
    this.made.set(relation.name, chosen);
    return chosen;
  }

  /** The engine's tuples for a relation that is an output, or of which an output is a plain copy. */
  private shown(name: string): readonly Tuple[] | undefined {
    const { program, answer } = this;
    const isCopy = (output: string) => {
      const { facts, equivalence, choice } = relationOf(program, output);
      const [rule, ...others] = writersOf(program, output);
      return rule && copiedBy(rule) === name && others.length + facts.length === 0 && !equivalence && !choice;
    };
    const output = program.outputs.includes(name) ? name : program.outputs.find(isCopy);
    return output === undefined ? undefined : answer?.[output];
  }
}
