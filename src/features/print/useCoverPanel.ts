import { useLayoutEffect, useState, type CSSProperties } from "react";
import { useViewStore } from "../../session/viewStore";

/**
 * Where a dialog must lie to cover the side panel, and all below it, but none of the map. While it is open,
 * the keyboard skips what it covers. When it closes, the focus goes to the File menu that opened it.
 */
export function useCoverPanel(): CSSProperties {
  const [place, setPlace] = useState<CSSProperties>({});
  useLayoutEffect(() => {
    const panel = document.querySelector<HTMLElement>(".workspace-panel");
    if (!panel) return;
    // On a phone, the map and the dialog then have half of the screen each.
    useViewStore.setState({ sheet: "half" });
    const observer = new ResizeObserver(() => {
      const { top, left } = panel.getBoundingClientRect();
      setPlace({ top, left });
    });
    observer.observe(panel);
    observer.observe(document.body);
    panel.inert = true;
    return () => {
      observer.disconnect();
      panel.inert = false;
      const buttons = document.querySelectorAll<HTMLElement>(".header [aria-haspopup=menu]");
      [...buttons].find((button) => button.textContent?.trim() === "File")?.focus();
    };
  }, []);
  return place;
}
