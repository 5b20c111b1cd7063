/** With a true minus sign, which can be seen from the back of the room. */
export function formatScore(score: number): string {
  return String(score).replace("-", "−");
}
