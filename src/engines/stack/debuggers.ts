import { type Frame, OVERFLOW_DEPTH } from '../../support/frames.js';

/** The file of commands that a debugger follows. */
export const COMMAND_FILE = 'debugger.txt';
/** The shell script that it runs, which replaces itself with the engine. */
export const START_FILE = 'debugged.sh';

export interface Debugger {
  readonly command: string;
  /** They keep it from init files, from scripts that come with a binary, and from the network. */
  readonly args: readonly string[];
  /** @param stopAt Functions whose call counts as a crash. */
  commands(stopAt: readonly string[]): string[];
  /** What it prints before the stack of each C++ throw, and before the stack where the run stopped. */
  readonly headings: { readonly thrown: string; readonly stopped: string };
  /** Undefined for a line that is no frame. */
  frameOf(line: string): Frame | undefined;
}

/**
 * Prints the symbol of each frame. `backtrace` would name frames differently in a build with debug information.
 * A caller's address is that of its next instruction, which after a call of `abort` lies in another function.
 */
const GDB_STACK = ['set $callers = 0', `frame apply ${OVERFLOW_DEPTH} -q info symbol (char *) $pc - ($callers++ > 0)`];

const GDB_HEADINGS = { thrown: 'Thrown:', stopped: 'Stopped:' };

/** `--readnever` would start it sooner, but without the unwinding tables it loses its way in `abort`. */
export const GDB: Debugger = {
  command: 'gdb',
  args: ['-nx', '-batch', '-iex', 'set auto-load off', '-x', COMMAND_FILE, '--args', '/bin/sh', START_FILE],
  commands: (stopAt) => [
    'set debug-file-directory',
    'set startup-with-shell off',
    'set breakpoint pending on',
    'set language c',
    'handle all nostop noprint pass',
    // The debugger sees a signal before any handler that the engine has installed.
    'handle SIGSEGV SIGBUS SIGILL SIGFPE SIGABRT stop print',
    ...['break __cxa_throw', 'commands', 'silent', `echo ${GDB_HEADINGS.thrown}\\n`, ...GDB_STACK, 'continue', 'end'],
    ...stopAt.map((symbol) => `break ${symbol}`),
    'run',
    `echo ${GDB_HEADINGS.stopped}\\n`,
    ...GDB_STACK,
  ],
  headings: GDB_HEADINGS,
  frameOf(line) {
    if (line.startsWith('No symbol matches')) return { symbol: '' };
    const [, symbol, file] = /^(.*?)(?: \+ \d+)? in section \S+(?: of (.*))?$/.exec(line) ?? [];
    return symbol === undefined ? undefined : { symbol, file };
  },
};

/** It echoes each command, so two spellings of one command serve as the headings. */
const LLDB_STACK = {
  thrown: `thread backtrace -c ${OVERFLOW_DEPTH}`,
  stopped: `thread backtrace --count ${OVERFLOW_DEPTH}`,
};

export const LLDB: Debugger = {
  command: 'lldb',
  args: [
    ...['--no-lldbinit', '--batch', '--no-use-colors', '--source', COMMAND_FILE],
    // It may leave the file of commands at a crash.
    ...['--one-line-on-crash', LLDB_STACK.stopped, '--one-line-on-crash', 'quit'],
  ],
  commands: (stopAt) => [
    'settings set symbols.enable-external-lookup false',
    'settings set target.load-script-from-symbol-file false',
    'settings set target.process.stop-on-exec false',
    'settings set frame-format "frame ${module.file.basename}|{${function.name}}\\n"',
    'target create /bin/sh',
    `breakpoint set --name __cxa_throw --auto-continue true --command "${LLDB_STACK.thrown}"`,
    ...stopAt.map((symbol) => `breakpoint set --name ${symbol}`),
    `process launch -- ${START_FILE}`,
    LLDB_STACK.stopped,
  ],
  headings: LLDB_STACK,
  frameOf(line) {
    const [, file, symbol] = /^[ *]*frame ([^|]*)\|(.*)/.exec(line) ?? [];
    return symbol === undefined ? undefined : { symbol, file };
  },
};

/** In a stack, these show that an exception has already left the frames that threw it. */
const UNWOUND = /^(__gxx_personality_v0|__cxa_rethrow|__clang_call_terminate|_Unwind_Resume|std::rethrow_exception)/;

/** The stack that explains the crash in a debugger's output. Empty if the run did not crash. */
export function readStack(tool: Debugger, output: string): Frame[] {
  const framesOf = (text: string) => text.split('\n').flatMap((line) => tool.frameOf(line) ?? []);
  const [before = '', after = ''] = output.split(tool.headings.stopped);
  const stopped = framesOf(after);
  const lastThrow = before.split(tool.headings.thrown).slice(1).at(-1);
  return lastThrow !== undefined && stopped.some(({ symbol }) => UNWOUND.test(symbol)) ? framesOf(lastThrow) : stopped;
}
