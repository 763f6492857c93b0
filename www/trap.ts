// A trap leaves the wasm's memory in any state, so the core is started afresh. The user's work is not in it.

import { __wbg_reset_state as restart } from "./generated/drivecalc";

let life = 0;

/** Counts the restarts. What was made in an earlier life is gone. */
export function presentLife(): number {
  return life;
}

/** Tries again after a trap. If it traps twice the arguments are the cause: it throws, and leaves a sound core. */
export function guarded<Arguments extends unknown[], Result>(
  call: (...given: Arguments) => Result,
): (...given: Arguments) => Result {
  const attempt = (given: Arguments, isLast: boolean): Result => {
    try {
      return call(...given);
    } catch (error) {
      // A stack overflow is a RangeError.
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      restart();
      life += 1;
      if (isLast) throw error;
      return attempt(given, true);
    }
  };
  return (...given) => attempt(given, false);
}
