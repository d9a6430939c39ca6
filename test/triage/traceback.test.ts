import { expect, test } from 'vitest';
import { gistOf } from '../../src/support/traceback.js';
import { normalise } from '../../src/triage/message.js';

const python = (last, source = 'raise ValueError("assert failed")') =>
  `Traceback (most recent call last):\n  File "./serve.py", line 35, in answer\n    run()\n  File "./errors.py", line 9, in join\n    ${source}\n${last}`;

test.each([
  [`exit code 1: ${python('ValueError: r7 has 3 columns')}`, 'ValueError: _ has _ columns'],
  [python("KeyError: 'r7'"), 'KeyError in join'],
  [python('AssertionError', 'assert rows'), 'AssertionError in join'],
  [python("engine.Failure: In 1:22: x\n can't take i64 for 'x'"), "Failure: In _: _ can't take i64 for _"],
  [
    `thread 'main' panicked at src/lib.rs:9:2:\nlost\n${python("pyo3_runtime.PanicException: Rule '(rule ((a x))\n  ((b x))\n  )' was already present")}`,
    'PanicException: Rule _ was already present',
  ],
  [
    `${python('KeyError: 1')}\n\nDuring handling of the above exception, another exception occurred:\n\n${python('OSError: lost index')}`,
    'OSError: lost index',
  ],
  [
    'Exception in thread "main" java.lang.RuntimeException: wrapped\n\tat a.Main.main(Main.java:3)\nCaused by: java.lang.NullPointerException\n\tat a.Planner.order(Planner.java:9)\n\t... 1 more',
    'NullPointerException in order',
  ],
  [
    'file:///w/engine.js:3\n  throw new TypeError(`no index for ${name}`);\n  ^\n\nTypeError: no index for r2\n    at plan (file:///w/engine.js:3:9)\n\nNode.js v20.19.0',
    'TypeError: no index for _',
  ],
])('the title of a traceback comes from its exception, case %#', (message, title) => {
  expect(normalise(message, { relations: [] })).toBe(title);
});

test('the gist of a message is its exception, or else the whole', () => {
  expect([python('ValueError: r7 is\nunbound'), 'Error: no\nframes'].map(gistOf)).toEqual([
    'ValueError: r7 is unbound',
    'Error: no\nframes',
  ]);
});

test('the day of a crash is no part of its title', () => {
  const on = (date) => normalise(`[Thread 1 at ${date}] Assertion failed: magic`, { relations: [] });
  expect(on('Wed Dec 23 19:38:02 2026')).toBe(on('Fri Jan  1 03:00:00 2027'));
});
