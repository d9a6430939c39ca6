import process from 'node:process';

/** Options for the API, for each combination of the values on the command line: `jobs=1,2 p-head=0.02,0.2`. */
export function combinations(defaults) {
  let all = [{ label: '', options: defaults }];
  for (const word of process.argv.slice(2)) {
    const [, name, list] = /^([\w-]+)=(.+)$/.exec(word) ?? [];
    if (!name) throw new Error(`Expected SETTING=VALUE, not ${word}`);
    const values = name === 'without' ? [list] : list.split(',');
    all = all.flatMap(({ label, options }) =>
      values.map((value) => ({
        label: values.length > 1 ? `${label} ${name}=${value}`.trim() : label,
        options: { ...options, [name]: value },
      })),
    );
  }
  return all;
}

export const round = (n) => Number(n.toPrecision(3));
export const percent = (part, whole) => Math.round((100 * part) / whole);
