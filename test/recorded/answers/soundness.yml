# Written by "npm run record".
engine:
  version: unknown
  bits: 32
runs:
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl d(x: number, y: number)
        .output d(rfc4180=true)

        a(1). a(2).

        d(0, x) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        d
        x	y
        ===============
        0,1
        0,2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        a(1). a(2). a(3).
        p(1, 0).

        p(x, a) <= p(x, b) :- b < a.
        p(y, c + y) :- p(x, c), a(y), c < 50.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        1,0
        2,2
        3,3
        ===============
      stderr: |
        Warning: Variable x only occurs once in file program.dl at line 9
        p(y, c + y) :- p(x, c), a(y), c < 50.
        -----------------^--------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl p(x: number, y: number)
        .output p(rfc4180=true)
        p(1, 0).
        p(x, a) <= p(x, b) :- b < a.
        a(1).
        a(2).
        a(3).
        p(y, c + y) :- p(x, c), a(y), c < 50.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        1,0
        2,2
        3,3
        ===============
      stderr: |
        Warning: Variable x only occurs once in file program.dl at line 9
        p(y, c + y) :- p(x, c), a(y), c < 50.
        -----------------^--------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl d(x: number, y: number)
        .output d(rfc4180=true)

        a(1). a(2).

        d(x, 0) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        d
        x	y
        ===============
        1,0
        2,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl p(x: number, y: number)
        .decl d(x: number, y: number) choice-domain x
        .output d(rfc4180=true)
        a(1).
        a(2).
        d(x, 0) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        d
        x	y
        ===============
        1,0
        2,0
        ===============
      stderr: |
        Warning: No rules/facts defined for relation p in file program.dl at line 2
        .decl p(x: number, y: number)
        ------^-----------------------
