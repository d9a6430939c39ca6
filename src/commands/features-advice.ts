// What `features` says of a start-up check that did not pass, and what to change in the profile.
import type { FailedProbe, Trouble } from '../campaign/attempt.js';
import type { BasicsFailed } from '../campaign/startup.js';
import type { Program } from '../datalog/program.js';
import type { Driver } from '../engines/engine.js';
import { indent, plainText } from '../report/text.js';

const HEADINGS: Readonly<Record<Trouble, string>> = {
  refused: 'The engine refused',
  unreadable: 'The engine printed something other than the rows for',
  silent: 'The engine gave no answer for',
  wrong: 'The engine gave a wrong answer for',
  broke: 'The engine crashed or failed on',
};

/** What the probe of each restriction tries. */
const FORMS: Readonly<Record<string, string>> = {
  'ground-negation': 'a wildcard in a negated atom',
  'anchored-negation': 'a negated atom with no variable',
  'atom-first': 'a body that does not start with a positive atom',
};

const LIST_THE_ERROR = 'If this error is how the engine refuses a program, add its message to errors.invalid.';

export function basicsText({ message, program, trouble }: BasicsFailed, driver: Driver): string {
  const suspects = trouble === 'unreadable' ? ['answer', 'syntax'] : [trouble === 'broke' ? 'basics' : 'syntax'];
  const advice = driver.keyOf ? `\nLook at ${suspects.map((name) => place(name, driver)).join(' and ')}.` : '';
  return `${message}\n\nThe program was:${listing(program, driver)}${advice}`;
}

export function probeText(probe: FailedProbe, driver: Driver): string {
  const { trouble, feature, refused, value } = probe;
  const outcome = !refused ? 'It stays switched on.' : value ? 'That value alone is left out.' : 'It is switched off.';
  return [`${HEADINGS[trouble]} ${feature}. ${outcome}${evidence(probe, driver)}`, ...adviceOn(probe, driver)].join(
    '\n',
  );
}

export function restrictionText(probe: FailedProbe, driver: Driver): string {
  const { trouble, feature } = probe;
  return [
    `${HEADINGS[trouble]} ${FORMS[feature] ?? feature}. Such rules are still generated.${evidence(probe, driver)}`,
    `If the engine does not allow them, ${setting(feature, true, driver)}.`,
    ...(trouble === 'broke' ? [LIST_THE_ERROR] : []),
  ].join('\n');
}

function adviceOn({ trouble, feature, value }: FailedProbe, driver: Driver): string[] {
  const subject = value?.kind ?? feature;
  const key = driver.keyOf?.(subject);
  if (key === undefined) return [];
  // No key of its own describes a feature such as nonlinear-recursion.
  const remedy = key === 'syntax' ? `pass --without ${feature}` : 'remove that key';
  return [
    key.startsWith('features.')
      ? `If the engine lacks this feature, ${setting(subject, false, driver)}.`
      : `Look at ${place(subject, driver)}.${value ? '' : ` If the engine lacks this feature, ${remedy}.`}`,
    ...(trouble === 'unreadable' ? [`If the program is right, look at ${place('answer', driver)}.`] : []),
    ...(trouble === 'broke' ? [LIST_THE_ERROR] : []),
  ];
}

const place = (name: string, driver: Driver) => `${driver.keyOf?.(name) ?? name} (${driver.locate?.(name) ?? ''})`;

const setting = (name: string, value: boolean, driver: Driver) =>
  `set ${driver.keyOf?.(name) ?? name}: ${String(value)} (${driver.locate?.(name) ?? ''})`;

const evidence = ({ program, message }: FailedProbe, driver: Driver) =>
  `${listing(program, driver)}\n\n${indent(plainText(message))}`;

/** The program, and then each of its input files under its name. */
function listing(program: Program | undefined, { syntax }: Driver): string {
  if (!program) return '';
  const { text, files } = syntax.print(program);
  const inputs = Object.entries(files).map(([name, content]) => `\n  ${name}:\n${indent(content)}`);
  return `\n${indent(text)}${inputs.join('')}`;
}
