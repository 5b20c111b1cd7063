const key = "time-o:open-event";
// A reload finds this tab's event, and a new tab the one that was opened last in any.
const storages = ["sessionStorage", "localStorage"] as const;

export function rememberOpened(id: string): void {
  try {
    for (const storage of storages) globalThis[storage].setItem(key, id);
  } catch {
    // The event that was saved last will open instead.
  }
}

export function lastOpened(): string | undefined {
  try {
    return storages.map((storage) => globalThis[storage].getItem(key)).find((id) => id !== null);
  } catch {
    return undefined;
  }
}
