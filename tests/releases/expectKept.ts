// Both test runners use these, so they assert with Node's own module.
import assert from "node:assert/strict";

const brief = (value) => JSON.stringify(value)?.slice(0, 80);
const isObject = (value) => value !== null && typeof value === "object";

/** Fields may be added. Old values, and the length and order of lists, must stay. */
export function expectKept(old, now, path = "output") {
  const change = `${path} was ${brief(old)}, and is ${brief(now)}`;
  if (!isObject(old)) return assert(old === now, change);
  assert(isObject(now) && Array.isArray(old) === Array.isArray(now), change);
  if (Array.isArray(old)) {
    assert(old.length === now.length, `${path} had ${old.length} entries, and has ${now.length}`);
  }
  for (const key of Object.keys(old)) {
    // A control's code may be "__proto__".
    expectKept(old[key], Object.hasOwn(now, key) ? now[key] : undefined, `${path}.${key}`);
  }
}

/** The format's version may rise. */
export function expectEventKept({ version, ...old }, now) {
  assert(now.version >= version, `the version was ${version}, and is ${now.version}`);
  expectKept(old, now, "event");
}
