import { useEffect, useState } from "react";
import { useSavingStore } from "../../storage/savingStore";

/** A list from storage, read again whenever it may have changed. */
export function useStoredList<Item>(read: () => Promise<Item[]>): readonly Item[] {
  const changeCount = useSavingStore((state) => state.changeCount);
  const [items, setItems] = useState<readonly Item[]>([]);
  useEffect(() => void read().then(setItems), [read, changeCount]);
  return items;
}
