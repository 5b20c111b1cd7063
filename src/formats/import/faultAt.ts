import { InputError } from "../../event/InputError";

/** Throws an error again, with `place` (a file, a line, a feature) before any complaint about the input. */
export function refuseAt(place: string, error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const hasPlace = /^(line|feature) \d/.test(error.message);
  throw new InputError(`${place}${hasPlace ? "," : ":"} ${error.message}`);
}

export function faultAt<Result>(place: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    return refuseAt(place, error);
  }
}
