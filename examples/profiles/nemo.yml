# yaml-language-server: $schema=../../docs/profile.schema.json
# Needs `pip install nemo-python`. Set engine-path to the Python that has it.
title: Nemo
name: nemo
engine-path: python3
command: '{engine} ./nemo-worker.py {options} {program}'
worker: '{engine} ./nemo-worker.py --serve'
version: '{engine} -c "import importlib.metadata as m; print(m.version(''nemo-python''))"'
extension: rls

syntax:
  output: '@output {relation}.'
  variable: '?{name}'
  wildcard: _
  negation: '~{atom}'
  comparison: '{left} {operator} {right}'
  binding: '{variable} = {term}'

types:
  number: { bits: 64 }
  symbol: {}

features:
  multiple-heads: true
  atom-terms: expressions
  atom-first: true

functors:
  add: '{0} + {1}'
  sub: '{0} - {1}'
  mul: '{0} * {1}'
  div: '{0} / {1}'
  mod: REM({0}, {1})
  abs: ABS({0})
  min: MIN({0}, {1})
  max: MAX({0}, {1})
  band: { syntax: 'BITAND({0}, {1})', feature: bitwise }
  bor: { syntax: 'BITOR({0}, {1})', feature: bitwise }
  cat: { syntax: 'CONCAT({0}, {1})', types: 'symbol, symbol -> symbol' }
  characters: { syntax: 'STRLEN({0})', types: symbol -> number }

predicates:
  contains:
    syntax: CONTAINS({1}, {0}) = true
    negated: CONTAINS({1}, {0}) = false
    types: symbol, symbol -> bool

answer:
  format: facts

errors:
  invalid: 'NemoError: (expected|unsafe|.*not stratified|.*unsupported)'
  crash: [panicked at, PanicException]
