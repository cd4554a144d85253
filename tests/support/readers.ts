import { spawnSync } from 'node:child_process';

/** Whether a command starts and ends well: `runs('pdftoppm', '-v')`. */
export const runs = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/**
 * A test that needs an outside program is skipped where that is missing, but fails in CI, where `.ci/run` installs it.
 * `skip` is that of a Vitest test's context, or Playwright's `test.skip`.
 */
export function needReader(isFound, debianPackage, skip) {
  if (isFound) return;
  const message = `An outside reader is missing (Debian: ${debianPackage})`;
  if (process.env.CI) throw new Error(message);
  skip(true, message);
}
