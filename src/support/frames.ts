/** Turns the frames of a crash into names that are the same for one bug on any build. */

const MAX_FRAMES = 8;
/** A stack this deep is taken for runaway recursion, so nobody needs to read further. */
export const OVERFLOW_DEPTH = 500;
/** In such a stack, a function that occurs this often is part of the recursion. */
const RECURRING = 10;

export interface Frame {
  /** As the debugger or the trace prints it, demangled. */
  readonly symbol: string;
  /** The file that holds its code, where that is known. */
  readonly file?: string | undefined;
}

const SYSTEM_LIBRARY =
  /(^|\/)(ld-|linux-vdso|dyld$|libsystem_|lib(c|m|pthread|gcc_s|gomp|omp|unwind|stdc\+\+|c\+\+(abi)?|[almt]san|ubsan)[-.])[^/]*$/;

/** Functions that lie on the way to many crashes, and are the cause of none. */
const NOT_THE_ENGINE = [
  // Standard libraries. C and C++ reserve the names that begin with two underscores, or with one and a capital.
  /^(std|core|alloc)::|^(java|javax|jdk|(com\.)?sun|scala|kotlin)\.|^_[_A-Z]|^(GOMP|gomp|pthread)_/,
  /^(_start|start_thread|clone3?|malloc|calloc|realloc|free|(mem|str)(cpy|move|set|n?cmp|len)|operator (new|delete).*)$/,
  // What reports a failure.
  /(^|::)(abort|raise|gsignal|fatal|rust_panic|rust_begin_unwind|notify_assertion_violation)$/,
  // A lambda, where debug information does not say whose it is.
  /^operator\(\)$/,
  // What walks a tree and calls back.
  /(^|::)(visit(Exists|Frontier)?|apply|matchApply|matchMutateInPlace|mapAll|map(Child)?(Pre|Post|Frontier))$/,
  /(^|::)(Lambda\w*(Visitor|Mapper)|Visitor(Base)?|NodeMapper)::/,
  // Checked casts, which one build inlines and another does not.
  /::(as|asAssert|isA)$/,
];

/** The first few frames in the engine's own code, innermost first, with each run of one name given once. */
export function ownFrames(stack: readonly Frame[]): string[] {
  const names = stack
    .filter(({ file = '' }) => !SYSTEM_LIBRARY.test(file))
    .map(({ symbol }) => functionName(symbol))
    .filter((name) => /\w/.test(name) && !NOT_THE_ENGINE.some((pattern) => pattern.test(name)));
  const cycle = stack.length >= OVERFLOW_DEPTH ? recurring(names) : [];
  return (cycle.length > 0 ? cycle : names.filter((name, at) => name !== names[at - 1])).slice(0, MAX_FRAMES);
}

/** Where a recursion runs out of stack is chance, so it is known by its functions in alphabetical order. */
function recurring(names: readonly string[]): string[] {
  return [...new Set(names)].filter((name) => names.filter((other) => other === name).length >= RECURRING).sort();
}

/** The brackets in an operator's name open nothing. */
const OPERATOR = /\boperator(?:\(\)|\[\]|[-+*/%^&|~!=<>,]+| (?:new|delete)(?:\[\])?| [\w:]+)/g;
/** Compilers number these, so they count as the function that holds them. */
const LAMBDA = /::(\{|\$_\d|'lambda).*/;
const CRATE_HASH = /\[[\da-f]+\]/g;
/** What compilers and linkers append: `.cold`, `.isra.0`, `@plt`, and Rust's hash. */
const SUFFIX = /(\.(cold|isra|part|constprop|lto_priv|llvm|localalias|_omp_fn)(\.\d+)?)+$|@.*|::h[\da-f]{16}$/;

/** `bool a::B<int>::f(int) const::{lambda()#1}::operator()() const [clone .cold]` becomes `a::B::f`. */
export function functionName(symbol: string): string {
  const operators: string[] = [];
  const masked = symbol
    .replace(CRATE_HASH, '')
    // Rust writes a method as `<a::B as Trait>::f`. On a type with no path, such as `usize`, it is the trait's.
    .replace(/^<.*?(\w+(?:::\w+)+)/, '$1<')
    .replace(OPERATOR, (operator) => `operator#${operators.push(operator) - 1}`);
  const bare = outsideBrackets(masked)
    .replace(/ (const|volatile|&&?)(?=::| |$)/g, '')
    .replace(LAMBDA, '');
  // A function template has its return type before its name.
  const name = bare.trim().split(' ').at(-1) ?? '';
  return name
    .replace(SUFFIX, '')
    .split('::')
    .filter(Boolean)
    .join('::')
    .replace(/operator#(\d+)/g, (mask, at: string) => operators[Number(at)] ?? mask);
}

const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '>': '<' };

/** In a `decltype(a < b)`, angle brackets need not pair up. */
function outsideBrackets(text: string): string {
  const open: string[] = [];
  let outside = '';
  for (const character of text) {
    const opener = OPENERS[character];
    if ('([<'.includes(character)) open.push(character);
    else if (opener === undefined) outside += open.length === 0 ? character : '';
    else if (opener !== '<' || open.at(-1) === '<') open.length = Math.max(0, open.lastIndexOf(opener));
  }
  return outside;
}
