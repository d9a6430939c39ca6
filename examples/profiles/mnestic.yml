# yaml-language-server: $schema=../../docs/profile.schema.json
# Needs `pip install mnestic`. Set engine-path to the Python that has it.
title: mnestic
name: mnestic
engine-path: python3
command: '{engine} ./mnestic-worker.py {options} {program}'
worker: '{engine} ./mnestic-worker.py --serve'
version: '{engine} -c "import importlib.metadata as m; print(m.version(''mnestic''))"'
extension: cozo

syntax:
  # Each block in braces is a query. The first ones store the facts, and the last one has the rules.
  program: |
    {facts}
    {
    {rules}
    {outputs}
    {directives}
    }
  variable: '{name}'
  atom: '{relation}[{arguments}]'
  stored: { atom: '*{relation}[{arguments}]' }
  rule: '{head} := {body}'
  fact: '{relation}[{arguments}]'
  facts: '{ ?[{variables}] <- [{rows}] :create {relation} { {variables} } }'
  row: '[{arguments}]'
  no-facts: '{ :create {relation} { {variables} } }'
  # A script has one result, so each of its rows says which relation it belongs to.
  output: "?[name, row] := {atom}, name = '{relation}', row = [{variables}]"
  wildcard: _
  or: ' or '
  branch: ({body})
  negation: not {atom}
  comparison: '{left} {operator} {right}'
  operators: { '=': '==' }
  binding: '{variable} = {term}'

types:
  number: { bits: 64 }
  symbol:
    escapes: { '"': '\"', '\': '\\', "\n": '\n', "\t": '\t' }
    comparisons: ['=', '!=', '<', '<=', '>', '>=']
  bool: {}

features:
  head-terms: variables
  atom-terms: expressions
  anchored-negation: true
  distinct-head-variables: true
  separate-facts: true

functors:
  add: '{0} + {1}'
  sub: '{0} - {1}'
  mul: '{0} * {1}'
  mod: '{0} % {1}'
  abs: abs({0})
  min: min({0}, {1})
  max: max({0}, {1})
  cat: { syntax: 'concat({0}, {1})', types: 'symbol, symbol -> symbol' }

predicates:
  contains: { syntax: 'str_includes({1}, {0})', types: 'symbol, symbol -> bool' }

head-aggregates:
  count: count({0})

answer: { format: json, path: rows, tagged: true }

errors:
  expected: requires non-zero divisor
  invalid: ['parser::', 'eval::(unbound|unsafe_negation|unstratifiable|rule_arity_mismatch)']
  crash: PanicException

hints:
  no-magic: { directive: ':disable_magic_rewrite true' }
