const channel = new BroadcastChannel("time-o");

/** Tells the other tabs that an event was stored or deleted. */
export function tellOtherTabs(id: string): void {
  channel.postMessage(id);
}

export function listenToOtherTabs(onChange: (id: string) => void): void {
  channel.onmessage = (message: MessageEvent<string>) => onChange(message.data);
}
