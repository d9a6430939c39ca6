# Written by "npm run record".
engine:
  version: unknown
  bits: 32
runs:
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl base(x: number)
        .decl o(x: number)
        .output o(rfc4180=true)

        base(1).

        o(x) :- base(x), y = 16, y = 16.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        1
        ===============
      stderr: |
        Warning: Variable y only occurs once in file program.dl at line 7
        o(x) :- base(x), y = 16, y = 16.
        -----------------^---------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl base(x:number)
        base(1).
        .decl o(x:number)
        o(x) :- base(x), y = 0x10, y = 16.
        .output o(rfc4180=true)
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl size(x: number)
        .decl share(x: number, y: number)
        .output share(rfc4180=true)

        size(5).

        share(25 / x, x) :- size(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        share
        x	y
        ===============
        5,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl probe(x: number)
        .decl share(x: number, y: number)
        .decl hit(x: number)
        .output hit(rfc4180=true)

        probe(0). probe(5).
        share(5, 5).

        hit(k) :- probe(k), share(k, k).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        hit
        x
        ===============
        5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl size(x: number)
        .decl probe(x: number)
        .decl share(x: number, y: number) inline
        .decl hit(x: number)
        .output hit(rfc4180=true)

        size(5).
        probe(0). probe(5).

        share(25 / x, x) :- size(x).
        hit(k) :- probe(k), share(k, k).
    result:
      kind: exited
      code: 1
      stdout: ""
      stderr: |
        Floating-point arithmetic exception signal in rule:
        hit(<inlined_x_0>) :- 
           probe(<inlined_x_0>),
           size(<inlined_x_0>),
           (25/<inlined_x_0>) = <inlined_x_0>.
        in file program.dl [11:1-11:33]
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl size(x: number)
        .decl probe(x: number)
        .decl share(x: number, y: number)
        .decl hit(x: number)
        .output hit(rfc4180=true)

        size(5).
        probe(0). probe(5).

        share(25 / x, x) :- size(x).
        hit(k) :- probe(k), share(k, k).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        hit
        x
        ===============
        5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl base(x: float)
        .decl two(x: float)
        .decl o(x: float)
        .output o(rfc4180=true)

        base(0.25).
        two(2.0).

        o(x) :- base(x), two(y), 1.0 / y > 0.0.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        0.25
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl base(x:float)
        base(0.25).
        .decl two(a:float) inline
        two(2).
        .decl o(x:float)
        o(x) :- base(x), two(y), 1 / y > 0.
        .output o(rfc4180=true)
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl offset(x: number)
        .decl mirrored(x: number)
        .output mirrored(rfc4180=true)

        offset(-4). offset(4). offset(7).

        mirrored(x) :- offset(x), offset(-x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        mirrored
        x
        ===============
        -4
        4
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl mirrored(x: number)
        .decl result(x: number)
        .output result(rfc4180=true)

        mirrored(-4). mirrored(4).

        result(x) :- mirrored(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        result
        x
        ===============
        -4
        4
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl offset(x: number)
        .decl mirrored(x: number) inline
        .decl result(x: number) no_magic
        .output result(rfc4180=true)
        offset(-4).
        offset(4).
        offset(7).
        mirrored(x) :- offset(x), offset(-x).
        result(x) :- mirrored(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        result
        x
        ===============
        -4
        4
        7
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl e1(x: symbol, y: symbol)
        .decl e0(x: symbol, y: symbol)
        .decl e1_new(x: symbol, y: symbol)
        .output e1_new(rfc4180=true)

        e1("b", "2"). e1("ab", "A"). e1("c", "A").
        e0("ba", "c"). e0("ab", "ab"). e0("b", "b"). e0("ba", "10").

        e1_new("A", x) :- e1("c", x), e1(y, z), y > "b", e0(w, w), w >= "b".
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        e1_new
        x	y
        ===============
        "A","A"
        ===============
      stderr: |
        Warning: Variable z only occurs once in file program.dl at line 9
        e1_new("A", x) :- e1("c", x), e1(y, z), y > "b", e0(w, w), w >= "b".
        ------------------------------------^--------------------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl e1(x: symbol, y: symbol)
        .decl e0(x: symbol, y: symbol)
        .decl e1_new(x: symbol, y: symbol)
        .output e1_new(rfc4180=true)

        e1("b", "2"). e1("ab", "A"). e1("c", "A"). e1("A", "A").
        e0("ba", "c"). e0("ab", "ab"). e0("b", "b"). e0("ba", "10").

        e1_new("A", x) :- e1("c", x), e1(y, z), y > "b", e0(w, w), w >= "b".
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        e1_new
        x	y
        ===============
        "A","A"
        ===============
      stderr: |
        Warning: Variable z only occurs once in file program.dl at line 9
        e1_new("A", x) :- e1("c", x), e1(y, z), y > "b", e0(w, w), w >= "b".
        ------------------------------------^--------------------------------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl e1(x: symbol, y: symbol)
        .decl r2(x: symbol, y: symbol, z: symbol)
        .output r2(rfc4180=true)

        e1("b", "2"). e1("ab", "A"). e1("c", "A"). e1("A", "A").

        r2(x, y, z) :- e1(x, y), e1(z, _), z > y, e1(u, "A"), u < z.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r2
        x	y	z
        ===============
        "b","2","b"
        "b","2","ab"
        "b","2","c"
        "ab","A","b"
        "ab","A","ab"
        "ab","A","c"
        "A","A","b"
        "A","A","ab"
        "A","A","c"
        "c","A","b"
        "c","A","ab"
        "c","A","c"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl e1(x: symbol, y: symbol)
        .decl r2(x: symbol, y: symbol, z: symbol)
        .output r2(rfc4180=true)

        e1("b", "2"). e1("ab", "A"). e1("c", "A"). e1("A", "A").

        r2(x, y, z) :- e1(y, x), e1(z, _), z > y, e1(u, "A"), u < z.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r2
        x	y	z
        ===============
        "2","b","c"
        "A","ab","b"
        "A","ab","c"
        "A","A","b"
        "A","A","ab"
        "A","A","c"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r2(x: symbol, y: symbol, z: symbol)
        .decl r3(x: symbol, y: symbol)
        .output r3(rfc4180=true)

        r2("b", "2", "b"). r2("b", "2", "ab"). r2("b", "2", "c"). r2("ab", "A", "b"). r2("ab", "A", "ab").
        r2("ab", "A", "c"). r2("A", "A", "b"). r2("A", "A", "ab"). r2("A", "A", "c"). r2("c", "A", "b").
        r2("c", "A", "ab"). r2("c", "A", "c"). r2("2", "b", "c"). r2("A", "ab", "b"). r2("A", "ab", "c").

        r3(y, z) :- r2(x, "A", y), r2(x, _, z), r2(x, _, z).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r3
        x	y
        ===============
        "b","b"
        "b","ab"
        "b","c"
        "ab","b"
        "ab","ab"
        "ab","c"
        "c","b"
        "c","ab"
        "c","c"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r2(x: symbol, y: symbol, z: symbol)
        .decl r3(x: symbol, y: symbol)
        .decl r7(x: symbol, y: symbol)
        .decl r8(x: symbol)
        .output r7(rfc4180=true)
        .output r8(rfc4180=true)

        r2("b", "2", "b"). r2("b", "2", "ab"). r2("b", "2", "c"). r2("ab", "A", "b"). r2("ab", "A", "ab").
        r2("ab", "A", "c"). r2("A", "A", "b"). r2("A", "A", "ab"). r2("A", "A", "c"). r2("c", "A", "b").
        r2("c", "A", "ab"). r2("c", "A", "c"). r2("2", "b", "c"). r2("A", "ab", "b"). r2("A", "ab", "c").
        r3("b", "b"). r3("b", "ab"). r3("b", "c"). r3("ab", "b"). r3("ab", "ab"). r3("ab", "c").
        r3("c", "b"). r3("c", "ab"). r3("c", "c").

        r7(x, x), r8(x) :- r2(x, _, x), "b" = x, r3(x, "c").
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r7
        x	y
        ===============
        "b","b"
        ===============
        ---------------
        r8
        x
        ===============
        "b"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r2(x: symbol, y: symbol, z: symbol)
        .decl r9(x: symbol, y: symbol, z: symbol)
        .output r9(rfc4180=true)

        r2("b", "2", "b"). r2("b", "2", "ab"). r2("b", "2", "c"). r2("ab", "A", "b"). r2("ab", "A", "ab").
        r2("ab", "A", "c"). r2("A", "A", "b"). r2("A", "A", "ab"). r2("A", "A", "c"). r2("c", "A", "b").
        r2("c", "A", "ab"). r2("c", "A", "c"). r2("2", "b", "c"). r2("A", "ab", "b"). r2("A", "ab", "c").

        r9(v0, v1, v2) :- r2(v0, v1, v2).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r9
        x	y	z
        ===============
        "b","2","b"
        "b","2","ab"
        "b","2","c"
        "2","b","c"
        "ab","A","b"
        "ab","A","ab"
        "ab","A","c"
        "c","A","b"
        "c","A","ab"
        "c","A","c"
        "A","ab","b"
        "A","ab","c"
        "A","A","b"
        "A","A","ab"
        "A","A","c"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r11(x: symbol)
        .decl r8(x: symbol)
        .decl r10(x: symbol)
        .output r10(rfc4180=true)

        r11("b"). r11("c").
        r8("b").

        r10(v0) :- r11(v0), !r8(v0).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r10
        x
        ===============
        "c"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl e0(x: symbol, y: symbol)
        .decl e1(x: symbol, y: symbol)
        .decl r2(x: symbol, y: symbol, z: symbol) inline brie
        .decl r3(x: symbol, y: symbol) inline
        .decl r7(x: symbol, y: symbol)
        .decl r8(x: symbol) brie
        .decl r9(x: symbol, y: symbol, z: symbol)
        .decl r10(x: symbol)
        .decl r11(x: symbol) brie
        .output r9(rfc4180=true)
        .output r10(rfc4180=true)
        e0("ba", "c").
        e0("ab", "ab").
        e0("b", "b").
        e0("ba", "10").
        e1("b", "2").
        e1("ab", "A").
        e1("c", "A").
        r11("b").
        r11("c").
        r2(x, y, z) :- e1(x, y), e1(z, _), z > y, e1(u, "A"), u < z.
        r2(x, y, z) :- e1(y, x), e1(z, _), z > y, e1(u, "A"), u < z.
        r3(y, z) :- r2(x, "A", y), r2(x, _, z), r2(x, _, z).
        r7(x, x), r8(x) :- r2(x, _, x), "b" = x, r3(x, "c").
        e1("A", x) :- e1("c", x), e1(y, z), y > "b", e0(w, w), w >= "b".
        r9(v0, v1, v2) :- r2(v0, v1, v2).
        r10(v0) :- r11(v0), !r8(v0).
    result:
      kind: timedOut
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl owns(x: number, y: number)
        .decl owner(x: number)
        .output owner(rfc4180=true)

        owns(1, 7). owns(2, 8).

        owner(p) :- owns(p, t), t > 0.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        owner
        x
        ===============
        1
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl owner(x: number)
        .decl rich(x: number)
        .output rich(rfc4180=true)

        owner(1). owner(2).

        rich(p) :- owner(p).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        rich
        x
        ===============
        1
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl person(x: number)
        .decl rich(x: number)
        .decl poor(x: number)
        .output poor(rfc4180=true)

        person(1). person(3).
        rich(1). rich(2).

        poor(p) :- person(p), !rich(p).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        poor
        x
        ===============
        3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl owns(x: number, y: number)
        .decl person(x: number)
        .decl owner(x: number) inline
        .decl rich(x: number) inline
        .decl poor(x: number)
        .output poor(rfc4180=true)

        owns(1, 7). owns(2, 8).
        person(1). person(3).

        owner(p) :- owns(p, t), t > 0.
        rich(p) :- owner(p).
        poor(p) :- person(p), !rich(p).
    result:
      kind: exited
      code: 1
      stdout: ""
      stderr: |
        Error: Ungrounded variable <inlined_t_3> in file program.dl at line 11
        owner(p) :- owns(p, t), t > 0.
        --------------------^----------
        Error: Ungrounded variable <inlined_t_3> in file program.dl at line 11
        owner(p) :- owns(p, t), t > 0.
        ------------------------^------
        2 errors generated, evaluation aborted
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl owns(x: number, y: number)
        .decl person(x: number)
        .decl owner(x: number)
        .decl rich(x: number)
        .decl poor(x: number)
        .output poor(rfc4180=true)

        owns(1, 7). owns(2, 8).
        person(1). person(3).

        owner(p) :- owns(p, t), t > 0.
        rich(p) :- owner(p).
        poor(p) :- person(p), !rich(p).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        poor
        x
        ===============
        3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl node(x: number)
        .decl same(x: number, y: number)
        .output same(rfc4180=true)

        node(2).

        same(x + 10, x) :- node(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        12,2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl same(x: number, y: number) eqrel
        .output same(rfc4180=true)

        same(12, 2).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        2,2
        2,12
        12,2
        12,12
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl node(x: number)
        .decl same(x: number, y: number)
        .decl linked(x: number)
        .output linked(rfc4180=true)

        node(2).
        same(2, 2). same(2, 12). same(12, 2). same(12, 12).

        linked(x) :- node(x), same(x, _).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        linked
        x
        ===============
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl node(x: number)
        .decl same(x: number, y: number) magic eqrel
        .decl linked(x: number)
        .output linked(rfc4180=true)
        node(2).
        same(x + 10, x) :- node(x).
        linked(x) :- node(x), same(x, _).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        linked
        x
        ===============
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl sample(x: number, y: float)
        .decl level(x: float)
        .output level(rfc4180=true)

        sample(1, 0.0).

        level(x) :- sample(_, x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        level
        x
        ===============
        0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl level(x: float)
        .decl result(x: float)
        .output result(rfc4180=true)

        level(0.0).

        result(x) :- level(x), level(-x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        result
        x
        ===============
        0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl sample(sensor: number, x: float)
        .decl level(x: float) magic
        .decl result(x: float)
        .output result(rfc4180=true)
        sample(1, 0).
        level(x) :- sample(_, x).
        result(x) :- level(x), level(-x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        result
        x
        ===============
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl shirt(x: number)
        .decl hat(x: number)
        .decl outfits(x: number)
        .output outfits(rfc4180=true)

        shirt(1). shirt(2). shirt(3).
        hat(8). hat(9).

        outfits(n) :- n = sum 1 : { shirt(_), hat(_) }.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        outfits
        x
        ===============
        1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl step1(x: number)
        .output step1(rfc4180=true)

        step1(t1) :- t1 = 1.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        step1
        x
        ===============
        1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl step1(x: number)
        .decl shirt(x: number)
        .decl step2(x: number, y: number)
        .output step2(rfc4180=true)

        step1(1).
        shirt(1). shirt(2). shirt(3).

        step2(t1, t2) :- step1(t1), shirt(t2).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        step2
        x	y
        ===============
        1,1
        1,2
        1,3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl step2(x: number, y: number)
        .decl hat(x: number)
        .decl step3(x: number, y: number, z: number)
        .output step3(rfc4180=true)

        step2(1, 1). step2(1, 2). step2(1, 3).
        hat(8). hat(9).

        step3(t1, t2, t3) :- step2(t1, t2), hat(t3).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        step3
        x	y	z
        ===============
        1,1,8
        1,1,9
        1,2,8
        1,2,9
        1,3,8
        1,3,9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl step3(x: number, y: number, z: number)
        .decl step4(x: number)
        .output step4(rfc4180=true)

        step3(1, 1, 8). step3(1, 1, 9). step3(1, 2, 8). step3(1, 2, 9). step3(1, 3, 8). step3(1, 3, 9).

        step4(t4) :- t4 = sum t1 : { step3(t1, t2, t3) }.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        step4
        x
        ===============
        6
        ===============
      stderr: |
        Warning: Variable t2 only occurs once in file program.dl at line 7
        step4(t4) :- t4 = sum t1 : { step3(t1, t2, t3) }.
        ---------------------------------------^----------
        Warning: Variable t3 only occurs once in file program.dl at line 7
        step4(t4) :- t4 = sum t1 : { step3(t1, t2, t3) }.
        -------------------------------------------^------
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl step4(x: number)
        .decl outfits(x: number)
        .output outfits(rfc4180=true)

        step4(6).

        outfits(t4) :- step4(t4).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        outfits
        x
        ===============
        6
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl node(x: number)
        .decl same(x: number, y: number)
        .output same(rfc4180=true)

        node(5).

        same(x, x + 1) :- node(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        5,6
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl same(x: number, y: number) eqrel
        .output same(rfc4180=true)

        same(5, 6).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        6,6
        6,5
        5,6
        5,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- --provenance=none --disable-transformers=ExpandEqrelsTransformer program.dl
    files:
      program.dl: |
        .decl node(x: number)
        .decl same(x: number, y: number) eqrel
        .output same(rfc4180=true)
        node(5).
        same(x, x + 1) :- node(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        5,6
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl node(x: number)
        .decl same(x: number, y: number) eqrel
        .output same(rfc4180=true)
        node(5).
        same(x, x + 1) :- node(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        6,6
        6,5
        5,6
        5,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl left(x: number)
        .decl top(x: number)
        .output top(rfc4180=true)

        left(1). left(5).

        top(x) :- left(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        top
        x
        ===============
        1
        5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl right(x: number)
        .decl top(x: number)
        .output top(rfc4180=true)

        right(9).

        top(x) :- right(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        top
        x
        ===============
        9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl top(x: number)
        .output top(rfc4180=true)

        top(1). top(5). top(9).

        top(a) <= top(b) :- a < b.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        top
        x
        ===============
        9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl left(x: number)
        .decl same(x: number, y: number)
        .output same(rfc4180=true)

        left(1). left(5).

        same(1, x) :- left(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        1,1
        1,5
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl right(x: number)
        .decl same(x: number, y: number)
        .output same(rfc4180=true)

        right(9).

        same(5, x) :- right(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        5,9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl same(x: number, y: number) eqrel
        .output same(rfc4180=true)

        same(1, 1). same(1, 5). same(5, 9).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        1,1
        1,5
        1,9
        5,1
        5,5
        5,9
        9,1
        9,5
        9,9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl left(x: number)
        .decl right(x: number)
        .decl top(x: number)
        .decl same(x: number, y: number) eqrel
        .output top(rfc4180=true)
        .output same(rfc4180=true)
        left(1).
        left(5).
        right(9).
        top(x) :- left(x).
        top(a) <= top(b) :- a < b.
        top(x) :- right(x).
        same(1, x) :- left(x).
        same(5, x) :- right(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        same
        x	y
        ===============
        1,1
        1,5
        1,9
        5,1
        5,5
        5,9
        9,1
        9,5
        9,9
        ===============
        ---------------
        top
        x
        ===============
        9
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl n(x: number)
        .decl kept(x: number)
        .output kept(rfc4180=true)

        n(1). n(2). n(7).

        kept(x) :- n(x), x_2 = x, x_2 < 5.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        kept
        x
        ===============
        1
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl n(x:number)
        n(1).
        n(2).
        n(7).
        .decl small(x:number) inline
        small(x) :- x < 5.
        .decl kept(x:number)
        kept(x) :- n(x), small(x).
        .output kept(rfc4180=true)
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        kept
        x
        ===============
        1
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl locked(x: number)
        .output locked(rfc4180=true)

        locked(x) :- x = 20.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        locked
        x
        ===============
        20
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl door(x: number)
        .decl locked(x: number)
        .decl open(x: number)
        .output open(rfc4180=true)

        door(10). door(20). door(30).
        locked(10). locked(20).

        open(x) :- door(x), !locked(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        open
        x
        ===============
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl open(x: number)
        .decl seen(x: number)
        .output seen(rfc4180=true)

        open(30).

        seen(x) :- open(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        seen
        x
        ===============
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl seen(x: number)
        .decl open(x: number)
        .output open(rfc4180=true)

        seen(30).

        open(x) :- seen(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        open
        x
        ===============
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl door(x: number)
        .decl locked(x: number)
        .decl open(x: number)
        .decl seen(x: number)
        .output open(rfc4180=true)
        .output seen(rfc4180=true)
        door(10).
        door(20).
        door(30).
        locked(10).
        open(x) :- door(x), !locked(x).
        seen(x) :- open(x).
        open(x) :- seen(x).
        locked(x) :- x = 20.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        open
        x
        ===============
        30
        ===============
        ---------------
        seen
        x
        ===============
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl seed(x: float)
        .decl derived(x: float)
        .output derived(rfc4180=true)

        seed(0.1). seed(100000.0).

        derived(x / 1000000000.0) :- seed(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        derived
        x
        ===============
        1.00000001e-10
        9.99999975e-05
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl seed(x: float)
        .decl derived(x: float)
        .output derived(rfc4180=true)

        seed(0.1). seed(100000.0).

        derived(x * x * x * x * x * x * x * x) :- seed(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        derived
        x
        ===============
        1.00000017e-08
        inf
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl seed(x: float)
        .decl derived(x: float)
        .output derived(rfc4180=true)

        seed(0.1). seed(100000.0).

        derived((-x) ^ 0.5) :- seed(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        derived
        x
        ===============
        -nan
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl derived(x: float)
        .decl result(x: float)
        .output result(rfc4180=true)

        derived(0.0000000001). derived(0.0001). derived(0.000000010000002). derived(to_float("inf")).
        derived(to_float("-nan")).

        result(x) :- derived(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        result
        x
        ===============
        -nan
        1.00000001e-10
        1.00000017e-08
        9.99999975e-05
        inf
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl word(x: symbol)
        .decl pair(x: symbol, y: symbol)
        .output pair(rfc4180=true)

        word(""). word(" a b "). word("say \"hi\""). word("é,[x]").

        pair(a, b) :- word(a), word(b).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        pair
        x	y
        ===============
        "",""
        ""," a b "
        "","say \""hi\"""
        "","é,[x]"
        " a b ",""
        " a b "," a b "
        " a b ","say \""hi\"""
        " a b ","é,[x]"
        "say \""hi\""",""
        "say \""hi\"""," a b "
        "say \""hi\""","say \""hi\"""
        "say \""hi\""","é,[x]"
        "é,[x]",""
        "é,[x]"," a b "
        "é,[x]","say \""hi\"""
        "é,[x]","é,[x]"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl pair(x: symbol, y: symbol)
        .decl swapped(x: symbol, y: symbol)
        .output swapped(rfc4180=true)

        pair("", ""). pair("", " a b "). pair("", "say \"hi\""). pair("", "é,[x]"). pair(" a b ", "").
        pair(" a b ", " a b "). pair(" a b ", "say \"hi\""). pair(" a b ", "é,[x]"). pair("say \"hi\"", "").
        pair("say \"hi\"", " a b "). pair("say \"hi\"", "say \"hi\""). pair("say \"hi\"", "é,[x]").
        pair("é,[x]", ""). pair("é,[x]", " a b "). pair("é,[x]", "say \"hi\""). pair("é,[x]", "é,[x]").

        swapped(b, a) :- pair(a, b).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        swapped
        x	y
        ===============
        "",""
        ""," a b "
        "","say \""hi\"""
        "","é,[x]"
        " a b ",""
        " a b "," a b "
        " a b ","say \""hi\"""
        " a b ","é,[x]"
        "say \""hi\""",""
        "say \""hi\"""," a b "
        "say \""hi\""","say \""hi\"""
        "say \""hi\""","é,[x]"
        "é,[x]",""
        "é,[x]"," a b "
        "é,[x]","say \""hi\"""
        "é,[x]","é,[x]"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl seed(x: float)
        .decl derived(x: float)
        .decl result(x: float)
        .decl word(s: symbol)
        .decl pair(a: symbol, b: symbol)
        .decl swapped(a: symbol, b: symbol)
        .output result(rfc4180=true)
        .output swapped(rfc4180=true)
        seed(0.1).
        seed(100000.0).
        word("").
        word(" a b ").
        word("say \"hi\"").
        word("é,[x]").
        derived(x / 1000000000.0) :- seed(x).
        derived(x * x * x * x * x * x * x * x) :- seed(x).
        derived((-x) ^ 0.5) :- seed(x).
        result(x) :- derived(x).
        pair(a, b) :- word(a), word(b).
        swapped(b, a) :- pair(a, b).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        result
        x
        ===============
        -nan
        1.00000001e-10
        1.00000017e-08
        9.99999975e-05
        inf
        ===============
        ---------------
        swapped
        a	b
        ===============
        "",""
        ""," a b "
        "","say \""hi\"""
        "","é,[x]"
        " a b ",""
        " a b "," a b "
        " a b ","say \""hi\"""
        " a b ","é,[x]"
        "say \""hi\""",""
        "say \""hi\"""," a b "
        "say \""hi\""","say \""hi\"""
        "say \""hi\""","é,[x]"
        "é,[x]",""
        "é,[x]"," a b "
        "é,[x]","say \""hi\"""
        "é,[x]","é,[x]"
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .type N = number
        .type R = [x: N, y: N]

        .decl a(x: R)
        .decl o(x: N)
        .output o(rfc4180=true)

        a([1, 2]).

        o(x + y) :- a([x, y]).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .type N = number
        .type R = [a:N,b:N]
        .decl a(r:R)
        a([1,2]).
        .decl o(x:N)
        .output o(rfc4180=true)
        o(x+y) :- a([x,y]).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x: number)
        .decl b(x1: number, x2: number, x3: number, x4: number, x5: number)
        .decl o(x: number)
        .output o(rfc4180=true)

        a(1). a(2).
        b(1, 1, 1, 1, 9).

        o(x) :- a(x), !b(x, x, x, x, _).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x
        ===============
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl a(x:number)
        a(1).
        a(2).
        .decl b(p:number,q:number,r:number,s:number,t:number)
        .output b(rfc4180=true)
        b(1,1,1,1,9).
        .decl o(x:number)
        .output o(rfc4180=true)
        o(x) :- a(x), !b(x,x,x,x,_).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        b
        p	q	r	s	t
        ===============
        1,1,1,1,9
        ===============
        ---------------
        o
        x
        ===============
        2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .type R = [x: number, y: number]

        .decl a(x: R)
        .decl o(x: R, y: number)
        .output o(rfc4180=true)

        a([1, 2]).

        o(t, x) :- a(t), t = [x, _].
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        x	y
        ===============
        "[1, 2]",1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .type R = [a:number,b:number]
        .decl a(r:R)
        a([1,2]).
        .decl o(r:R,x:number)
        .output o(rfc4180=true)
        o(t,x) :- a(t), t = [x,_].
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        o
        r	x
        ===============
        "[1, 2]",1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl e(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(1, 2).
        e(1, 2). e(2, 3). e(3, 2).

        r_new(y, z) :- r(_, y), e(y, z).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        2,3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl e(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(1, 2). r(2, 3).
        e(1, 2). e(2, 3). e(3, 2).

        r_new(y, z) :- r(_, y), e(y, z).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        2,3
        3,2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl e(x:number,y:number)
        e(1,2).
        e(2,3).
        e(3,2).
        .decl r(x:number,y:number) choice-domain x, y
        .output r(rfc4180=true)
        r(1,2).
        r(y,z) :- r(_,y), e(y,z).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        x	y
        ===============
        1,2
        2,3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl bid(x: number)
        .decl best(x: number)
        .output best(rfc4180=true)

        bid(10). bid(30). bid(20).

        best(x) :- bid(x).
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        best
        x
        ===============
        10
        20
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl best(x: number)
        .output best(rfc4180=true)

        best(10). best(20). best(30).

        best(low) <= best(high) :- low < high.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        best
        x
        ===============
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl bid(x: number) magic
        .decl best(x: number)
        .output best(rfc4180=true)
        bid(10).
        bid(30).
        bid(20).
        best(x) :- bid(x).
        best(low) <= best(high) :- low < high.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        best
        x
        ===============
        30
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .output r(rfc4180=true)

        r(0, 0).

        r(k, x) <= r(k, y) :- x < y, k < 2.
        r(k, x) <= r(k, y) :- x > y, k >= 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        x	y
        ===============
        0,0
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(0, 0).

        r_new(k + 1, x + 1) :- r(k, x), k < 4.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        1,1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .output r(rfc4180=true)

        r(0, 0). r(1, 1).

        r(k, x) <= r(k, y) :- x < y, k < 2.
        r(k, x) <= r(k, y) :- x > y, k >= 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        x	y
        ===============
        0,0
        1,1
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(0, 0). r(1, 1).

        r_new(k + 1, x + 1) :- r(k, x), k < 4.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        1,1
        2,2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .output r(rfc4180=true)

        r(0, 0). r(1, 1). r(2, 2).

        r(k, x) <= r(k, y) :- x < y, k < 2.
        r(k, x) <= r(k, y) :- x > y, k >= 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        x	y
        ===============
        0,0
        1,1
        2,2
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(0, 0). r(1, 1). r(2, 2).

        r_new(k + 1, x + 1) :- r(k, x), k < 4.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        1,1
        2,2
        3,3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .output r(rfc4180=true)

        r(0, 0). r(1, 1). r(2, 2). r(3, 3).

        r(k, x) <= r(k, y) :- x < y, k < 2.
        r(k, x) <= r(k, y) :- x > y, k >= 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        x	y
        ===============
        0,0
        1,1
        2,2
        3,3
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(0, 0). r(1, 1). r(2, 2). r(3, 3).

        r_new(k + 1, x + 1) :- r(k, x), k < 4.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        1,1
        2,2
        3,3
        4,4
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .output r(rfc4180=true)

        r(0, 0). r(1, 1). r(2, 2). r(3, 3). r(4, 4).

        r(k, x) <= r(k, y) :- x < y, k < 2.
        r(k, x) <= r(k, y) :- x > y, k >= 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        x	y
        ===============
        0,0
        1,1
        2,2
        3,3
        4,4
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(x: number, y: number)
        .decl r_new(x: number, y: number)
        .output r_new(rfc4180=true)

        r(0, 0). r(1, 1). r(2, 2). r(3, 3). r(4, 4).

        r_new(k + 1, x + 1) :- r(k, x), k < 4.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r_new
        x	y
        ===============
        1,1
        2,2
        3,3
        4,4
        ===============
      stderr: ""
  - options: --no-preprocessor -D- program.dl
    files:
      program.dl: |
        .decl r(k:number,x:number) btree_delete
        .output r(rfc4180=true)
        r(0,0).
        r(k+1,x+1) :- r(k,x), k < 4.
        r(k,x) <= r(k,y) :- x < y, k < 2.
        r(k,x) <= r(k,y) :- x > y, k >= 2.
    result:
      kind: exited
      code: 0
      stdout: |
        ---------------
        r
        k	x
        ===============
        0,0
        1,1
        2,2
        3,3
        4,4
        ===============
      stderr: ""
