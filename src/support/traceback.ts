/** The exception that a traceback of Python, the JVM or Node ends in. */
export interface Fault {
  /** Without its module or package, as in `KeyError`. */
  readonly type: string;
  /** On one line. It may be empty. */
  readonly message: string;
  /** The function that raised it, if the traceback names one. */
  readonly place?: string | undefined;
}

const PYTHON_HEADING = 'Traceback (most recent call last):';
const PYTHON_FRAME = /^\s+File ".*", line \d+, in (\S+)$/;
/** The first line of an exception on the JVM or in Node. Its frames follow it. */
const THROWN = /(?:^|: |" )((?:[\w$]+\.)*[\w$]*(?:Error|Exception))(?: \[\w+\])?(?:: (.*))?$/;
const FRAME = /^\s+at (?:async |new )?(?:([^\s(/]+) ?\()?/;

/** Undefined if the text holds no traceback. */
export function faultOf(text: string): Fault | undefined {
  const lines = text.split('\n').map((line) => line.slice(0, 2000).trimEnd());
  return pythonFault(lines) ?? thrownFault(lines);
}

/** Python prints the innermost frame last, and the exception after it. Of chained exceptions, the last one escaped. */
function pythonFault(lines: readonly string[]): Fault | undefined {
  const heading = lines.findLastIndex((line) => line.endsWith(PYTHON_HEADING));
  // A long traceback may have lost its middle, which is then marked by a line of dots.
  const raised = lines.findIndex((line, index) => index > heading && /^[A-Za-z_][\w.]*(:|$)/.test(line));
  if (heading < 0 || raised < 0) return undefined;
  const [type = '', ...message] = lines.slice(raised).join('\n').split(':');
  const places = lines.slice(heading, raised).flatMap((line) => PYTHON_FRAME.exec(line)?.[1] ?? []);
  return fault(type.replace(/\n[^]*/, ''), message.join(':'), places.at(-1));
}

/** The JVM prints the root cause last. */
function thrownFault(lines: readonly string[]): Fault | undefined {
  const lastFrame = lines.findLastIndex((line) => FRAME.test(line));
  const isThrown = (line: string, index: number) => index < lastFrame && /^\S/.test(line) && THROWN.test(line);
  const cause = lines.findLastIndex((line, index) => line.startsWith('Caused by: ') && isThrown(line, index));
  const start = cause >= 0 ? cause : lines.findIndex(isThrown);
  const [, type, message = ''] = THROWN.exec(lines[start] ?? '') ?? [];
  if (type === undefined) return undefined;
  const frame = lines.findIndex((line, index) => index > start && FRAME.test(line));
  return fault(type, [message, ...lines.slice(start + 1, frame)].join(' '), FRAME.exec(lines[frame] ?? '')?.[1]);
}

const unqualified = (name: string) => name.slice(name.lastIndexOf('.') + 1);

const fault = (type: string, message: string, place?: string): Fault => ({
  type: unqualified(type),
  message: message.replace(/\s+/g, ' ').trim(),
  place: place && unqualified(place),
});

/** One line that says what a message is about: the exception of a traceback, or else the message itself. */
export function gistOf(text: string): string {
  const found = faultOf(text);
  return found ? [found.type, found.message].filter(Boolean).join(': ') : text;
}
