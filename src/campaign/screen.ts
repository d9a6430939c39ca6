// Screening spares a case most of its reference runs. It only chooses what to look into, and never makes a finding.
import { prune } from '../datalog/edit.js';
import { type Checkable, pack } from '../datalog/pack.js';
import type { Program } from '../datalog/program.js';
import type { Answer } from '../engines/engine.js';
import type { Palette } from '../generate/scope.js';
import { WEIGHTS } from '../generate/weights.js';
import type { Exchange } from '../oracle/case.js';
import { predictAnswer } from '../oracle/prediction.js';
import type { Bounds } from '../semantics/solver.js';

/** Gives the solver's answers to the reference programs of one case, and remembers which they were. */
export class Screen {
  private readonly predicted = new Map<Answer, Program>();

  constructor(
    private readonly palette: Palette,
    private readonly bounds: Bounds,
  ) {}

  /** Undefined where the solver is not sure, so that the engine must answer. */
  readonly predict = (program: Program): Answer | undefined => {
    const answer = predictAnswer(program, this.palette.language, this.bounds);
    if (answer) this.predicted.set(answer, program);
    return answer;
  };

  /** Only the answers that the engine really gave. */
  real(exchanges: Iterable<Exchange>): Exchange[] {
    return [...exchanges].filter(({ answer }) => !this.predicted.has(answer));
  }

  /** Some of the reference programs that were spared, as one program, since a fault may show in those alone. */
  sample(): Checkable | undefined {
    const { random } = this.palette;
    const count = random.pick(WEIGHTS.screen.references);
    const drawn = count > 0 ? random.shuffle([...this.predicted]).slice(0, count) : [];
    const [first, ...others] = drawn.map(([answer, program]) => ({
      program: prune(program),
      facts: new Map(Object.entries(answer.kind === 'rows' ? answer.rows : {})),
    }));
    // The programs of one case have the same types.
    return first && pack([first, ...others], drawn[0]?.[1].types ?? []);
  }
}
