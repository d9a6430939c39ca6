/** The lines of a log that GitHub's runner would obey. */
export function obeyedCommands(log) {
  const obeyed = [];
  let resume;
  for (const line of log.split(/\r\n?|\n/).map((text) => text.trimStart())) {
    if (resume !== undefined) resume = line === resume ? undefined : resume;
    else if (line.startsWith('::stop-commands::')) resume = `::${line.split('::')[2]}::`;
    else if (line.startsWith('::') || line.includes('##[')) obeyed.push(line);
  }
  return obeyed;
}
