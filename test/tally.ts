/** A reporter that ends the run with one line of counts. With `CROSSRULE_NO_SKIPS`, a skipped test fails the run. */
export class Tally {
  private lines: string[] = [];

  onTestRunEnd(modules, errors) {
    const inState = (state) => modules.flatMap((module) => [...module.children.allTests(state)]);
    const forbidden = process.env.CROSSRULE_NO_SKIPS ? inState('skipped') : [];
    this.lines = forbidden.map(
      ({ module, fullName }) => `FAIL ${module.task.name} > ${fullName}: it was skipped, and CROSSRULE_NO_SKIPS is set`,
    );
    if (forbidden.length > 0) process.exitCode = 1;

    // A file that does not load, or whose hook throws, fails with no failed test.
    const broken = modules.filter(
      (module) => module.state() === 'failed' && [...module.children.allTests('failed')].length === 0,
    );
    const failed = inState('failed').length + forbidden.length + broken.length + errors.length;
    const skipped = inState('skipped').length - forbidden.length;
    this.lines.push(`${inState('passed').length} passed, ${failed} failed, ${skipped} skipped`);
  }

  /** The default reporter prints its summary in this later hook. */
  onFinished() {
    console.log(this.lines.join('\n'));
  }
}
