import { expect, test } from 'vitest';
import { isSameBug } from '../../src/triage/identity.js';

function bug(kind, families, marks, blame = [], message = undefined) {
  const features = [...families, ...marks];
  return { kind, blame, message, features, traits: { families, marks, features } };
}
const subsumed = bug('mismatch', ['magic'], ['subsumption']);
const inlined = bug('mismatch', ['inline'], ['eqrel'], ['Inline']);
const asserted = (families, marks) => bug('crash', families, marks, [], 'assertion failed: "not grounded"');
const segfault = (stack) => ({ ...bug('crash', [], ['aggregate'], [], 'SIGSEGV'), stack });

test.each([
  ['a mark that reduction left', subsumed, bug('mismatch', ['magic'], ['subsumption', 'record'])],
  [
    'another hint that leads to the same cure',
    bug('mismatch', ['digits'], [], ['Fold']),
    bug('mismatch', ['inline'], ['odd-float'], ['Fold', 'Inline']),
  ],
  [
    'another message with the same hint, mark and cure',
    bug('crash', ['inline'], ['record'], ['Inline'], 'fatal: one'),
    bug('crash', ['inline'], ['record'], ['Inline'], 'fatal: other'),
  ],
  ['a hang where the mismatch is in a cycle', subsumed, bug('hang', ['magic'], ['subsumption'])],
  ['a further hint, with the same cure', inlined, bug('mismatch', ['inline', 'threads'], ['eqrel'], ['Inline'])],
  ['a further mark and no cure, under the same hint', inlined, bug('mismatch', ['inline'], ['eqrel', 'aggregate'])],
  ['one assertion under a further mark', asserted([], ['aggregate']), asserted([], ['aggregate', 'record'])],
  [
    'another symptom of two hints that must meet',
    asserted(['inline', 'no_inline'], []),
    bug('mismatch', ['inline', 'no_inline'], []),
  ],
  [
    'one stack under another message',
    segfault(['a', 'b', 'c', 'd']),
    { ...segfault(['a', 'b', 'c', 'e']), message: 'SIGBUS' },
  ],
])('%s is the same bug', (_, a, b) => {
  expect([isSameBug(a, b), isSameBug(b, a)]).toEqual([true, true]);
});

test.each([
  ['another mark under one hint', subsumed, bug('mismatch', ['magic'], ['eqrel'])],
  ['a mark against none, with the same cure', inlined, bug('mismatch', ['inline'], [], ['Inline'])],
  ['another cure', bug('mismatch', [], [], ['Copies']), bug('mismatch', [], [], ['Minimise'])],
  ['one assertion under other marks', asserted([], ['aggregate']), asserted([], ['record'])],
  ['one signal with another stack', segfault(['a', 'b', 'c']), segfault(['a', 'b', 'x'])],
  ['one assertion under other hints and marks', asserted([], ['aggregate']), asserted(['inline'], [])],
])('%s is another bug', (_, a, b) => {
  expect([isSameBug(a, b), isSameBug(b, a)]).toEqual([false, false]);
});
