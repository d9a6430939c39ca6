import { withoutText } from '../../datalog/edit.js';
import type { Program } from '../../datalog/program.js';
import { hintRuleOf } from '../../semantics/hints.js';
import { type Pass, removals } from './pass.js';

/** It comes first. Beside the file's own text every other spelling looks needless, yet may be all that matters. */
export const dropText: Pass = (program) => [withoutText(program)];

/** Keeps only those words of a spelling hint that matter, such as one of its numerals. */
export const shortenSpellings: Pass = function* (program, { language }) {
  for (const [index, hint] of program.hints.entries()) {
    if (!hintRuleOf(hint, language)?.spelling) continue;
    for (const words of removals(hint.value?.split(' ') ?? []))
      if (words.length > 0) yield { ...program, hints: program.hints.with(index, { ...hint, value: words.join(' ') }) };
  }
};

/** A failure that needs the file's own text survives no other pass, so the text itself is cut, and read again. */
const onText = (shorter: (lines: readonly string[]) => Iterable<readonly string[]>): Pass =>
  function* (program, { language }): Generator<Program> {
    for (const hint of program.hints) {
      const rule = hintRuleOf(hint, language);
      for (const lines of hint.text === undefined ? [] : shorter(hint.text.split('\n'))) {
        const candidate = rule?.reread?.(lines.join('\n'), program);
        if (candidate) yield candidate;
      }
    }
  };

/** A text has a statement on each line, and the lines of a block are indented. */
export const dropStatements = onText(function* (lines) {
  yield* removals(lines);
  for (const [start, line] of lines.entries()) {
    if (!line.endsWith('{')) continue;
    const closer = line.replace(/\S.*/, '}');
    yield lines.toSpliced(start, lines.indexOf(closer, start) - start + 1);
  }
});

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|:[-=]|\.$|[,;()[\]{}]/g;

/** Drops an item of a list, such as a literal, or a word that follows a statement's last bracket. */
export const dropPhrases = onText(function* (lines) {
  for (const [index, line] of lines.entries()) {
    const cut = (from: number, to: number) => lines.with(index, line.slice(0, from) + line.slice(to));
    // Where the present item of each open list starts, and whether a separator stands there.
    const items = [{ start: 0, separated: false }];
    for (const { 0: token, index: at } of line.matchAll(TOKEN)) {
      if (/^["']/.test(token)) continue;
      if ('([{'.includes(token)) {
        items.push({ start: at + 1, separated: false });
        continue;
      }
      const { start, separated } = items.pop() ?? { start: at, separated: false };
      const separates = token === ',' || token === ';';
      if (separated) yield cut(start, at);
      else if (separates) yield cut(start, line[start] === ' ' ? at + 1 : at + 2);
      if (!')]}'.includes(token)) items.push({ start: separates ? at : at + token.length, separated: separates });
    }
    const { start = line.length, separated = false } = items.at(-1) ?? {};
    if (separated) yield cut(start, line.length);
    for (const { 0: word, index: at } of line.matchAll(/ [a-z_]+(?=[^()]*$)/g)) yield cut(at, at + word.length);
  }
});
