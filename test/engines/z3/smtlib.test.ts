import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z3 } from '../../../src/engines/z3/driver.js';
import { readRows } from '../../../src/engines/z3/smtlib/read.js';
import { parse, programOf, refusalOf, shown } from './source.js';

const HEADER = '(declare-rel r ((_ BitVec 4)))\n(declare-var x (_ BitVec 4))\n';

const WRITTEN = `; Steps of two.
(set-option :fp.engine datalog)
(set-option :fp.xform.inline_eager false)
(define-sort Node () (_ BitVec 2))
(declare-rel has-edge (Node Node))
(declare-rel far (Node Bool))
(declare-var |a b| Node)
(rule (has-edge #b01 (_ bv2 2)) first)
(rule (forall ((p Bool) (c Node))
  (=> (has-edge |a b| c)
      (let ((next (bvadd c #b01 #b01)))
        (and p (not (bvult next #b11)) (= p (= ((_ extract 0 0) c) #b0))))
      (far c p))))
(query far :print-answer true :datalog.default-table hashtable)
`;

describe("µZ's SMT-LIB form", () => {
  it('reads a file as a person writes it, and prints what it means', async () => {
    const { program, lines } = await parse(WRITTEN);
    expect(lines).toEqual([9]);
    expect(z3.syntax.print(program).text).toBe(`(set-option :fp.engine datalog)
(set-option :fp.xform.inline_eager false)
(set-option :fp.datalog.default_table hashtable)

(declare-rel has_edge ((_ BitVec 2) (_ BitVec 2)))
(declare-rel far ((_ BitVec 2) Bool))
(declare-var c (_ BitVec 2))
(declare-var p Bool)
(declare-var a_b (_ BitVec 2))

(rule (has_edge #b01 #b10))

(rule (=> (and (has_edge a_b c) (= p true) (bvuge (bvadd c #b01 #b01) #b11) (= p (= ((_ extract 0 0) c) #b0))) (far c p)))

(query far :print-answer true)
`);
  });

  it.each([
    ['(declare-rel q (Int))', /^3: the sort "Int"/],
    ['(set-option :fp.engine spacer)', /^3: fp.engine set to "spacer"/],
    ['(check-sat)', /^3: the command "check-sat"/],
    ['(query (r #x1))', /^3: a query that is not/],
    ['(rule (r #b1))', /^3: "#b1" has the wrong sort/],
    ['(rule (r x x))', /^3: r takes 1 arguments/],
    ['(rule (=> (r x) false))', /^3: a head must be a declared relation/],
    ['(rule (=> (r (f x)) (r x)))', /^3: "f", which is no declared name/],
    ['(rule (=> (not (and (r x) (r x))) (r x)))', /^3: the relation "r" inside an expression/],
    ['(rule (=> (bvslt x #x1) (r #x0)))', /^3: the variable x, which nothing binds/],
    [`(rule (r ${'(bvnot '.repeat(500)}`, /^3: nesting deeper/],
    [`(rule ${'(let ((x (bvadd x x))) '.repeat(40)}(r x)${')'.repeat(41)}`, /^3: a formula that is too large/],
  ])('declines by name, case %#', async (text, refusal) => expect(await refusalOf(HEADER + text)).toMatch(refusal));

  it('only ever declines a damaged file', async () => {
    const pieces = WRITTEN.split(/(?=[\s()])/);
    const damaged = fc.tuple(fc.nat(pieces.length), fc.nat(2), fc.constantFrom('', '"', '|', ' ()', ...pieces));
    const property = fc.asyncProperty(damaged, async ([at, count, piece]) => {
      await refusalOf(pieces.toSpliced(at, count, piece).join(''));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('an answer in SMT-LIB', () => {
  const read = async (sorts, output) =>
    shown(readRows(output, await programOf(`(declare-rel r (${sorts})) (query r)`)).r);
  const PAIR = '(_ BitVec 2) (_ BitVec 2)';

  it.each([
    ['nothing', PAIR, 'unsat', []],
    ['the empty tuple', '', 'sat (or true true)', ['']],
    ['every value of a column that it leaves out', '(_ BitVec 2) Bool', 'sat (= (:var 0) #b10)', ['2 false', '2 true']],
    ['one value of a wide column', '(_ BitVec 64)', 'sat (= (:var 0) #xffffffffffffffff)', ['18446744073709551615']],
    ['bits, lowest first', PAIR, 'sat (and (= (:var 0) true) (= (:var 1) false) (not (:var 2)) (:var 3))', ['1 2']],
    [
      'a difference of cubes',
      PAIR,
      'sat (let ((a!1 (= ((_ extract 1 1) (:var 0)) #b1))) (and a!1 (= (:var 1) #b00) (not (= (:var 0) #b11))))',
      ['2 0'],
    ],
  ])('can stand for %s', async (_, sorts, output, rows) => expect(await read(sorts, output)).toEqual(rows));

  it.each([
    ['(_ BitVec 22)', 'sat (not (= (:var 0) #x00000000))', 'too many rows'],
    [PAIR, 'sat (bvule (:var 0) #b01)', 'the answer uses "bvule"'],
    [PAIR, 'sat (= (:var 2) #b01)', 'too many columns'],
    [PAIR, 'sat', 'lacks an answer'],
  ])('is never guessed at: %s, %s', (sorts, output, cause) => expect(read(sorts, output)).rejects.toThrow(cause));
});
