import { InputError } from "../../event/InputError";

/** Runs a step of reading, and puts `place` (a file, a line, a feature) before any complaint about the input. */
export function faultAt<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hasPlace = /^(line|feature) \d/.test(error.message);
    throw new InputError(`${place}${hasPlace ? "," : ":"} ${error.message}`);
  }
}
