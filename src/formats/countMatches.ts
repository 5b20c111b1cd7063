/** How often a global pattern, which never matches nothing, is found. Unlike `match`, this builds no list. */
export function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  pattern.lastIndex = 0;
  while (pattern.test(text)) count++;
  return count;
}
