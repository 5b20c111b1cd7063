import {
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type RefObject,
} from "react";
/** Listens for as long as the component is shown. The document hears an event before the window does. */
export function useListener<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  { capture = false } = {},
): void {
  const hear = useEffectEvent((event: Event) => listener(event as WindowEventMap[Type]));
  useEffect(() => {
    const listening = new AbortController();
    target.addEventListener(type, (event) => hear(event), { capture, signal: listening.signal });
    return () => listening.abort();
  }, [target, type, capture]);
}

/** A value that `target` announces changes of, by events of `type`. */
export function useBrowserValue<Value>(target: EventTarget, type: string, read: () => Value): Value {
  const subscribe = useCallback(
    (onChange: () => void) => {
      target.addEventListener(type, onChange);
      return () => target.removeEventListener(type, onChange);
    },
    [target, type],
  );
  return useSyncExternalStore(subscribe, read);
}

const phoneQuery = matchMedia("(max-width: 760px)");

/** Whether the screen is too narrow for the map and the panel to stand side by side. */
export const useIsPhone = (): boolean => useBrowserValue(phoneQuery, "change", () => phoneQuery.matches);

/** The inner size of an element in pixels, without its scroll bars. */
export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const measure = (): void => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
