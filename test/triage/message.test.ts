import { expect, test } from 'vitest';
import { normalise, symptomOf } from '../../src/triage/message.js';

test.each([
  [
    'not grounded: @made\nsouffle: Index.cpp:12: void f(int): Assertion `false && "not grounded"\' failed.',
    'Index.cpp: assertion failed: "not grounded: @made"',
  ],
  [
    'souffle: /a/src/Index.cpp:12: void f(int): Assertion `ok && "not grounded"\' failed.\nSIGABRT',
    'Index.cpp: assertion failed: "not grounded"',
  ],
  [
    "thread 'main' panicked at src/ra.rs:10:5:\nindex 7 out of range",
    "thread 'main' panicked at ra.rs: index _ out of range",
  ],
  [
    'ASSERTION VIOLATION\nFile: ../src/dl_base.cpp\nLine: 367\nUNREACHABLE',
    'ASSERTION VIOLATION File: dl_base.cpp Line: _ UNREACHABLE',
  ],
  ['Warning: slow\nError: relation r12 has no column "x y"', 'Error: relation _ has no column _'],
])('a message loses its paths, numbers and names: %j', (message, expected) => {
  expect(normalise(message, { relations: [] })).toBe(expected);
});

test.each([
  ['SIGSEGV', 'Segmentation violation signal'],
  ['SIGSEGV', 'Segmentation fault (core dumped)'],
  ['SIGFPE', 'Floating-point arithmetic exception signal'],
])('%s and "%s" are one symptom', (name, words) => {
  expect([symptomOf(name), symptomOf(words)]).toEqual([name, name]);
});
