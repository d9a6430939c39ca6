// The paper's tool with its defaults, from a checkout of nus-test/Deopt: its rate, and what it catches.
// Usage: npm run bench:deopt -- deopt=CHECKOUT base-engine-path=GOOD engine-path=BAD,BAD [minutes=5] [jobs=2]
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { execa } from 'execa';
import { globSync } from 'tinyglobby';
import { Scratch } from '../../src/engines/scratch.js';
import { combinations, round } from './settings.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** It stops at the end of a case, so it gets a little more than its time. */
async function fuzz({ deopt, python, minutes, 'engine-path': engine }) {
  const home = new Scratch().path;
  cpSync(join(deopt, 'deopt'), join(home, 'deopt'), { recursive: true });
  const own = { path_to_souffle_engine: resolve(engine), total_fuzzing_time: minutes / 60 };
  writeFileSync(join(home, 'params.json'), JSON.stringify({ ...readJson(home, 'deopt/default_params.json'), ...own }));
  const { all } = await execa(python, ['deopt/__main__.py'], { cwd: home, all: true });
  const statistics = join(home, 'temp/core_0/statis.json');
  if (!existsSync(statistics)) throw new Error(`Deopt stopped early:\n${all.slice(-1000)}`);
  // It keeps the folder of each case that raised an alarm.
  return { ...readJson(statistics), alarms: globSync('temp/*/*/orig.log', { cwd: home, absolute: true }) };
}

/** Whether the two builds answer differently to one of an alarm's last two programs. */
async function tellsApart(log, builds) {
  const commands = [...readFileSync(log, 'utf8').matchAll(/Command: timeout \S+ \S+ \S+ \S+ (.*)/g)].slice(-2);
  for (const [, line] of commands) {
    const args = line.replace(/--output-dir=\S+/, '-D-').split(/ +/);
    const answers = new Set();
    for (const build of builds) {
      const { stdout, failed } = await execa(build, args, { reject: false, timeout: 60_000 });
      answers.add(failed || stdout.split('\n').sort().join('\n'));
    }
    if (answers.size > 1) return true;
  }
  return false;
}

const rows = {};
for (const { label, options } of combinations({ python: 'python3', minutes: '5', jobs: '1' })) {
  if (!options.deopt || !options['engine-path']) throw new Error('Name deopt=CHECKOUT and engine-path=PATH');
  // Its seed is the clock's second.
  const runs = await Promise.all(
    Array.from({ length: Number(options.jobs) }, (_, job) => setTimeout(2000 * job).then(() => fuzz(options))),
  );
  const total = (name) => runs.reduce((sum, run) => sum + run[name], 0);
  const alarms = runs.flatMap((run) => run.alarms);
  const builds = [options['engine-path'], options['base-engine-path'] ?? []].flat();
  let caught = 0;
  for (const log of alarms) if (await tellsApart(log, builds)) caught++;
  rows[label] = {
    rules: total('total_rules'),
    'rules/s a job': round(total('total_rules') / total('total_execution_time')),
    'rules/case': round(total('total_rules') / total('test_case_number')),
    'attempts/rule': round(total('number_of_attempts_for_new_rules') / total('total_rules')),
    alarms: alarms.length,
    'not shared': caught,
  };
}
console.table(rows);
