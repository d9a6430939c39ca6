# yaml-language-server: $schema=../../docs/profile.schema.json
# A small profile with a worker in Node. It needs `npm install cozo-lib-wasm`. The built-in `cozo` tests much more.
title: Cozo in WebAssembly
name: cozo-wasm
engine-path: node
command: '{engine} ./cozo-wasm-worker.mjs {options} {program}'
worker: '{engine} ./cozo-wasm-worker.mjs --serve'
extension: cozo

syntax:
  variable: '{name}'
  atom: '{relation}[{arguments}]'
  rule: '{head} := {body}'
  facts: '{relation}[{variables}] <- [{rows}]'
  row: '[{arguments}]'
  no-facts: '{relation}[{variables}] <- []'
  output: "?[name, row] := {atom}, name = '{relation}', row = [{variables}]"
  wildcard: _
  binding: '{variable} = {term}'

types:
  symbol: { quote: "'" }

features:
  head-terms: variables
  distinct-head-variables: true
  separate-facts: true

answer: { format: json, path: rows, tagged: true }

errors:
  invalid: 'parser::'
  crash: 'RuntimeError: unreachable'
