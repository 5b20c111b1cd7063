const channel = new BroadcastChannel("time-o");

/** Tells the other tabs that an event was stored or deleted. */
export function tellOtherTabs(id: string): void {
  channel.postMessage(id);
}

export function listenToOtherTabs(onChange: (id: string) => void): void {
  channel.onmessage = (message: MessageEvent<string>) => onChange(message.data);
}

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
