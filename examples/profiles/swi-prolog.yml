# yaml-language-server: $schema=../../docs/profile.schema.json
# SWI-Prolog 9 (Debian's swi-prolog-core), with every relation tabled so that recursion ends.
title: SWI-Prolog
engine-path: swipl
command: '{engine} --quiet --on-error=status {options} -g halt {program}'
version: '{engine} --version'
extension: pl

syntax:
  prelude: |
    :- encoding(utf8).
    :- set_stream(user_output, encoding(utf8)).
    :- style_check(-singleton).
    least(Term, Body, Min) :- aggregate_all(min(V), (Body, V is Term), Min).
    most(Term, Body, Max) :- aggregate_all(max(V), (Body, V is Term), Max).
  declaration: ':- table {relation}/{arity}{qualifiers}. :- discontiguous {relation}/{arity}.'
  output: ':- forall({atom}, (writeq({atom}), nl)).'
  nullary: '{relation}'
  wildcard: _
  or: ' ; '
  negation: '\+ {atom}'
  comparison: '{left} {operator} {right}'
  operators: { '=': '=:=', '!=': '=\=', '<=': '=<' }
  binding: '{variable} is {term}'

types:
  number: { bits: 64 }
  symbol:
    escapes: { '"': '\"', '\': '\\', "\n": '\n', "\t": '\t' }
    operators: { '=': '==', '!=': '\==' }
    binding: '{variable} = {term}'

features:
  head-terms: constants

functors:
  add: '{0} + {1}'
  sub: '{0} - {1}'
  mul: '{0} * {1}'
  div: '{0} // {1}'
  mod: '{0} rem {1}'
  abs: abs({0})
  min: min({0}, {1})
  max: max({0}, {1})

aggregates:
  count: aggregate_all(count, ({body}), {result})
  sum: aggregate_all(sum({term}), ({body}), {result})
  min: least({term}, ({body}), {result})
  max: most({term}, ({body}), {result})

answer:
  format: facts

errors:
  expected: 'evaluation error: .zero_divisor'
  invalid: [Syntax error, Type error, not sufficiently instantiated, Unknown procedure]

hints:
  optimise: -O
  subsumptive: { qualifier: as subsumptive }
  incremental: { qualifier: as incremental, excludes: [subsumptive, shared] }
  shared: { qualifier: as shared, excludes: subsumptive }
