/** A random name. `crypto.randomUUID` would do, but a page served over plain HTTP does not have it. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("-");
}
