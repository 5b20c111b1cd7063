// Small things that must be written at once. A browser may refuse any use of localStorage.

export function localKeys(): string[] {
  try {
    return Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? "");
  } catch {
    return [];
  }
}

export function readLocal(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes the item. Answers whether storage took the change. */
export function writeLocal(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

const sideItems = ["plan", "shape", "filed", "course"] as const;

/** The key of something that is kept beside an event, and is no part of its file. */
export const sideKeyOf = (item: (typeof sideItems)[number], eventId: string): string =>
  `time-o:${item}:${eventId}`;

export function dropSideItems(eventId: string): void {
  for (const item of sideItems) writeLocal(sideKeyOf(item, eventId), undefined);
}
