/** The fields with a change laid over them. One given as undefined is taken away, and no change gives the same object. */
export function withFields<Fields extends object>(fields: Fields, change: Partial<Fields>): Fields {
  const names = Object.keys(change) as (keyof Fields)[];
  if (names.every((name) => fields[name] === change[name])) return fields;
  const given = Object.entries({ ...fields, ...change }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given) as Fields;
}
