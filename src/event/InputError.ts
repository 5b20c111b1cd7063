/** Something the user gave cannot be used. The message names the place and the cause, and is fit to show. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The message of an InputError that was caught. Any other error is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}
