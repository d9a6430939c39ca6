import { describe, expect, test } from 'vitest';
import { relationOf } from '../../../src/datalog/program.js';
import { simplifyTypes, simplifyValues } from '../../../src/triage/passes/values.js';
import { candidates, clausesAfter, clausesOf } from './candidates.js';

describe('simplifyTypes', () => {
  const typed = async (text) =>
    (await candidates(simplifyTypes, text)).map((own) => `${relationOf(own, 'a').columns}: ${clausesOf(own)}`);

  test('numbers the values of another type, in facts and rules alike', async () => {
    expect(await typed('.decl a(x: symbol) a("k"). a("m"). o(1) :- a(x), x != "m".')).toEqual([
      'number: a(0). a(1). o(1) :- a(x), x != 1.',
    ]);
  });

  test('keeps different values different, and small whole numbers as they are', async () => {
    expect(await typed('.decl a(x: float) a(0.5). a(0). a(2.5). a(7). o(1) :- a(_).')).toEqual([
      'number: a(1). a(0). a(2). a(7). o(1) :- a(_).',
    ]);
  });

  test("offers a subtype's primitive too", async () => {
    expect(await typed('.type Id <: symbol .decl a(x: Id) a("k"). o(1) :- a(_).')).toEqual([
      'number: a(0). o(1) :- a(_).',
      'symbol: a("k"). o(1) :- a(_).',
    ]);
  });

  test('leaves a program of numbers', async () => {
    expect(await typed('a(7). o(x) :- a(x).')).toEqual([]);
  });
});

describe('simplifyValues', () => {
  test('changes a value wherever it stands, and keeps each fact once', async () => {
    expect(await clausesAfter(simplifyValues, 'a(7). a(1). o(x) :- a(x), x != 7.')).toEqual([
      'a(1). o(x) :- a(x), x != 1.',
      'a(2). a(1). o(x) :- a(x), x != 2.',
      'a(0). a(1). o(x) :- a(x), x != 0.',
      'a(3). a(1). o(x) :- a(x), x != 3.',
    ]);
  });

  test('reaches into records, and offers only simpler values, so that it ends', async () => {
    const text = '.type P = [x: number, y: symbol] .decl a(p: P) a([2, "b"]). o(x) :- a([x, "b"]).';
    expect(await clausesAfter(simplifyValues, text)).toEqual([
      'a([1, "b"]). o(x) :- a([x, "b"]).',
      'a([2, "a"]). o(x) :- a([x, "a"]).',
    ]);
    expect(await clausesAfter(simplifyValues, 'a(1). o(x) :- a(x).')).toEqual([]);
  });
});
