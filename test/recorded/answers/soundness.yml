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

        a(1).

        d(x, x) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        d
        x	y
        ===============
        1,1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(1, 0).

        p(x, a) <= p(x, b) :- b < a.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        1,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl a(x: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(1, 0).
        a(1). a(2). a(3).

        p_new(y, c + y) :- p(x, c), a(y), c < 50.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        1,1
        2,2
        3,3
        ===============
      stderr: |
        Warning: Variable x only occurs once in file program.dl at line 9
        p_new(y, c + y) :- p(x, c), a(y), c < 50.
        ---------------------^--------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(1, 0). p(1, 1). p(2, 2). p(3, 3).

        p(x, a) <= p(x, b) :- b < a.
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
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl a(x: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(1, 0). p(2, 2). p(3, 3).
        a(1). a(2). a(3).

        p_new(y, c + y) :- p(x, c), a(y), c < 50.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        1,1
        1,3
        1,4
        2,2
        2,4
        2,5
        3,3
        3,5
        3,6
        ===============
      stderr: |
        Warning: Variable x only occurs once in file program.dl at line 9
        p_new(y, c + y) :- p(x, c), a(y), c < 50.
        ---------------------^--------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(1, 0). p(1, 1). p(1, 3). p(1, 4). p(2, 2). p(2, 4). p(2, 5). p(3, 3). p(3, 5). p(3, 6).

        p(x, a) <= p(x, b) :- b < a.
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
      stderr: ""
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
        .decl p(x: number, y: number)
        .decl a(x: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(1, 0).
        a(1). a(2). a(3).

        p_new(y, 9 - c) :- p(x, c), a(y), y = x + 1.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        2,9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(1, 0). p(2, 9).

        p(x, a) <= p(x, b) :- b < a.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        1,0
        2,9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl a(x: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(1, 0). p(2, 9).
        a(1). a(2). a(3).

        p_new(y, 9 - c) :- p(x, c), a(y), y = x + 1.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        2,9
        3,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(1, 0). p(2, 9). p(3, 0).

        p(x, a) <= p(x, b) :- b < a.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        1,0
        2,9
        3,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl a(x: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(1, 0). p(2, 9). p(3, 0).
        a(1). a(2). a(3).

        p_new(y, 9 - c) :- p(x, c), a(y), y = x + 1.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        2,9
        3,0
        ===============
      stderr: ""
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
        p(y, 9 - c) :- p(x, c), a(y), y = x + 1.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        1,0
        2,9
        3,0
        ===============
      stderr: ""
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
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl d(x: number, y: number)
        .output d(rfc4180=true)

        a(1). a(2).

        d(0, 3 - x) :- a(x).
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
        .decl d(x: number, y: number) choice-domain x
        .output d(rfc4180=true)
        a(1).
        a(2).
        d(0, 3 - x) :- a(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        d
        x	y
        ===============
        0,2
        ===============
      stderr: |
        Warning: No rules/facts defined for relation p in file program.dl at line 2
        .decl p(x: number, y: number)
        ------^-----------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(0, 0).

        p(k, x) <= p(k, y) :- x > y, k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        0,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(0, 0).

        p_new(k + 1, 5), p_new(k + 1, k) :- p(k, _), k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        1,0
        1,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(0, 0). p(1, 0). p(1, 5).

        p(k, x) <= p(k, y) :- x > y, k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        0,0
        1,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(0, 0). p(1, 0).

        p_new(k + 1, 5), p_new(k + 1, k) :- p(k, _), k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        1,0
        1,5
        2,1
        2,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .output p(rfc4180=true)

        p(0, 0). p(1, 0). p(1, 5). p(2, 1). p(2, 5).

        p(k, x) <= p(k, y) :- x > y, k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        0,0
        1,0
        2,1
        2,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl p(x: number, y: number)
        .decl p_new(x: number, y: number)
        .output p_new(rfc4180=true)

        p(0, 0). p(1, 0). p(2, 1). p(2, 5).

        p_new(k + 1, 5), p_new(k + 1, k) :- p(k, _), k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p_new
        x	y
        ===============
        1,0
        1,5
        2,1
        2,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl p(x: number, y: number)
        .output p(rfc4180=true)
        p(0, 0).
        p(k + 1, 5), p(k + 1, k) :- p(k, _), k < 2.
        p(k, x) <= p(k, y) :- x > y, k < 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        p
        x	y
        ===============
        0,0
        1,0
        2,1
        2,5
        ===============
      stderr: |
        Warning: No rules/facts defined for relation a in file program.dl at line 1
        .decl a(x: number)
        ------^------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .output a(rfc4180=true)

        a(1). a(2).

        a(x) <= a(y) :- a(x), x < y.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        a
        x
        ===============
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl p(x: number, y: number)
        .output a(rfc4180=true)
        a(1).
        a(2).
        a(x) <= a(y) :- a(x), x < y.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        a
        x
        ===============
        2
        ===============
      stderr: |
        Warning: No rules/facts defined for relation p in file program.dl at line 2
        .decl p(x: number, y: number)
        ------^-----------------------
