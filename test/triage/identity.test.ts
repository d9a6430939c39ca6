import { expect, test } from 'vitest';
import { isSameBug } from '../../src/triage/identity.js';

function bug(kind, families, marks, blame = [], message = undefined) {
  const features = [...families, ...marks];
  return { kind, blame, message, features, traits: { families, marks, features } };
}
const subsumed = bug('mismatch', ['magic'], ['subsumption']);
const inlined = bug('mismatch', ['inline'], ['eqrel'], ['Inline']);
const asserted = (families, marks) => bug('crash', families, marks, [], 'assertion failed: "not grounded"');

test.each([
  ['a mark that reduction left', subsumed, bug('mismatch', ['magic'], ['subsumption', 'record'])],
  ['a hang where the mismatch is in a cycle', subsumed, bug('hang', ['magic'], ['subsumption'])],
  ['a further hint, with the same cure', inlined, bug('mismatch', ['inline', 'threads'], ['eqrel'], ['Inline'])],
  ['a further mark and no cure, under the same hint', inlined, bug('mismatch', ['inline'], ['eqrel', 'aggregate'])],
  ['one assertion under other marks', asserted([], ['aggregate']), asserted([], ['record'])],
])('%s is the same bug', (_, a, b) => {
  expect([isSameBug(a, b), isSameBug(b, a)]).toEqual([true, true]);
});

test.each([
  ['another mark under one hint', subsumed, bug('mismatch', ['magic'], ['eqrel'])],
  ['a mark against none, with the same cure', inlined, bug('mismatch', ['inline'], [], ['Inline'])],
  ['another cure', bug('mismatch', [], [], ['Copies']), bug('mismatch', [], [], ['Minimise'])],
  ['one assertion under other hints and marks', asserted([], ['aggregate']), asserted(['inline'], [])],
])('%s is another bug', (_, a, b) => {
  expect([isSameBug(a, b), isSameBug(b, a)]).toEqual([false, false]);
});
