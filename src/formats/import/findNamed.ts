/** The exact name or, failing that, the same one in another letter case. */
export function findNamed<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  name: string | null | undefined,
): Item | undefined {
  const loosely = (text: string): string => text.trim().normalize().toLowerCase();
  if (typeof name !== "string") return undefined;
  return (
    items.find((item) => nameOf(item) === name) ??
    items.find((item) => loosely(nameOf(item)) === loosely(name))
  );
}
