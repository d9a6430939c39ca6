import { type Frame, ownFrames } from './frames.js';

/** Longer lines are cut, since the text is an engine's and could be of any size. */
const MAX_LINE = 4000;

type Reader = (lines: readonly string[]) => Frame[];

/** The first unbroken run of lines that match. Later ones are other stacks, such as where memory was freed. */
function firstRun(lines: readonly string[], pattern: RegExp): RegExpExecArray[] {
  const matches = lines.map((line) => pattern.exec(line));
  const run = matches.slice(matches.findIndex(Boolean));
  return run.slice(0, [...run, null].indexOf(null)).filter((match) => match !== null);
}

/** `#0 0x55d0 in a::f(int) /src/a.cpp:3:9`, or with `(/lib/libc.so.6+0x27249)` where there is no source. */
const sanitizer: Reader = (lines) =>
  firstRun(lines, /^#\d+ 0x[\da-f]+ +(?:in )?(.*)/).map(([, text = '']) => {
    const rest = text.replace(/ \(BuildId: \w+\)$/, '');
    const binary = /(?:^| )\(([^()]*)\+0x[\da-f]+\)$/.exec(rest);
    const symbol = rest.slice(0, binary?.index).replace(/ (\.{0,2}\/.*|[^ ]+:\d+)$/, '');
    return { symbol, file: binary?.[1] };
  });

/** `3: a::f`, and perhaps `at src/a.rs:3:9` on a line of its own. */
const rust: Reader = (lines) => {
  const start = lines.indexOf('stack backtrace:');
  const frames = start < 0 ? [] : lines.slice(start).filter((line) => !line.startsWith('at '));
  return firstRun(frames, /^\d+: +(?:0x[\da-f]+ - )?(.*)/).map(([, symbol = '']) => ({ symbol }));
};

/** `at a.B.f(B.java:3)`. The last cause that is listed came first. */
const java: Reader = (lines) => {
  const cause = lines.map((line) => line.startsWith('Caused by: ')).lastIndexOf(true);
  return firstRun(lines.slice(Math.max(0, cause)), /^at (?:[^ (]*\/)?([\w$]+\.[\w$.<>]+)\(.*\)$/).map(
    ([, name = '']) => ({
      symbol: name
        .replace(/lambda\$(\w+)\$\d+$/, '$1')
        .replace(/\$\d+/g, '')
        .replace(/<(cl)?init>$/, 'new'),
    }),
  );
};

const PYTHON_LIBRARY = /^<frozen |\/lib\/python[\d.]+\/(?!(site|dist)-packages\/)/;

/** `File "a.py", line 3, in f`, outermost first. Of chained tracebacks, the first is the cause. */
const python: Reader = (lines) => {
  const [, first = ''] = lines.join('\n').split('Traceback (most recent call last):');
  return [...first.matchAll(/^File "(.*)", line \d+, in (\w+)$/gm)]
    .filter(([, file = '']) => !PYTHON_LIBRARY.test(file))
    .map(([, , name = '']) => ({ symbol: name.replace(/^__(\w+)__$/, '$1') }))
    .reverse();
};

/**
 * The top frames in an engine's own code, innermost first, from a trace that it printed: a Rust
 * backtrace, a sanitizer's report, or a Java or Python traceback. Empty if the message has none.
 */
export function framesIn(message: string): string[] {
  const lines = message.split('\n').map((line) => line.slice(0, MAX_LINE).trim());
  const readings = [sanitizer, rust, java, python].map((read) => ownFrames(read(lines)));
  return readings.find((frames) => frames.length > 0) ?? [];
}
