/** The compiled program prints nothing unless a command asks for it. */
const QUIET = '--no-init-snapshot';

/** Options and `engine-args` are for the compiler, except the number of workers. */
export function splitOptions(options: readonly string[]): { compiler: string[]; program: string[] } {
  const isForProgram = (option: string) => option.startsWith('--workers=');
  return {
    compiler: options.filter((option) => !isForProgram(option)),
    // The program refuses an option that is given twice.
    program: [QUIET, ...options.filter(isForProgram).slice(-1)],
  };
}
