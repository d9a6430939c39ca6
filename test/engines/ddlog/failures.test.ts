import { describe, expect, it } from 'vitest';
import { cargoFailure, compilerFailure, programFailure } from '../../../src/engines/ddlog/failures.js';
import { SetupError } from '../../../src/support/errors.js';

describe("DDlog's failures", () => {
  it('are ours if the compiler refuses the program', () => {
    expect(compilerFailure('\n\x1b[91merror: program.dl:3.5-3.8: Unknown variable: x\n\x1b[m')).toEqual({
      kind: 'rejected',
      reason: 'invalid',
      message: 'error: program.dl:3.5-3.8: Unknown variable: x',
    });
  });

  it('are a crash if the compiler throws', () => {
    expect(compilerFailure('ddlog: Prelude.head: empty list\n').kind).toBe('crashed');
  });

  it('name DDLOG_HOME if the library is missing', () => {
    const stderr = "error: module 'ddlog_rt' imported by program.dl not found. Paths searched:\n";
    expect(() => compilerFailure(stderr)).toThrow(/DDLOG_HOME/);
  });

  it('name engine-args if an option is unknown', () => {
    expect(() => compilerFailure('ddlog: Usage: ddlog [OPTION...]\n')).toThrow(/engine-args/);
  });

  it("are the engine's if the generated Rust does not compile", () => {
    expect(cargoFailure('   Compiling types\ntypes/program.rs:90:7: error[E0308]: mismatched types\n')).toEqual({
      kind: 'rejected',
      reason: 'internal',
      message: 'the generated Rust does not compile: error[E0308]: mismatched types',
    });
  });

  it('have one message however the generated Rust is malformed', () => {
    const [first, second] = ['error: unknown start of token', 'error[E0765]: unterminated double quote string'].map(
      (error) => cargoFailure(`types/program.rs:9:1: ${error}\n`),
    );
    expect(first).toMatchObject({ reason: 'internal' });
    expect(second).toEqual(first);
  });

  it.each([
    'error: failed to get `timely` as a dependency',
    'differential_datalog/src/lib.rs:1:1: error[E0432]: unresolved import',
    'error: linking with `cc` failed',
  ])("are the set-up's if Cargo says: %s", (line) => {
    const fail = () => cargoFailure(`types/program.rs:1:1: warning: unused\n${line}\n`);
    expect(fail).toThrow(SetupError);
    expect(fail).toThrow(line);
  });

  it('are expected for a division by zero, and a crash for any other panic', () => {
    const panic = (text) => programFailure(`thread 'timely:work-0' (25413) panicked at a.rs:4:5:\n${text}`, true);
    expect(panic('attempt to divide by zero')).toMatchObject({ reason: 'expected' });
    expect(panic('attempt to calculate the remainder with a divisor of zero')).toMatchObject({ reason: 'expected' });
    expect(panic('assertion failed')).toEqual({
      kind: 'crashed',
      message: "thread 'timely:work-0' panicked at a.rs:4:5:\nassertion failed",
    });
  });

  it('are ours if a command does not fit, and otherwise internal', () => {
    expect(programFailure('Error: "Invalid input: foo;\\n, "', false)).toMatchObject({ reason: 'invalid' });
    expect(programFailure('Error: "failed to receive flush ack"', false)).toMatchObject({ reason: 'internal' });
  });
});
