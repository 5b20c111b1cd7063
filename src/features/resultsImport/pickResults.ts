/** Shows the file picker, and takes what is picked as results of the open event. */
export function pickResults(): void {
  throw new Error("Not built.");
}
