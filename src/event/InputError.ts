/** Something the user gave cannot be used. The message names the place and the cause, and is fit to show. */
export class InputError extends Error {
  override readonly name = "InputError";
}
