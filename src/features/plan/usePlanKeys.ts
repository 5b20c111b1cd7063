import { useEffect } from "react";
import { redoPlan, undoPlan } from "./planStore";

function onKeyDown(press: KeyboardEvent): void {
  const { target, key, code } = press;
  if (
    !(target instanceof Element) ||
    press.altKey ||
    target.closest(".dialog, .menu, .timeline, [data-dirty]")
  )
    return;
  if (press.ctrlKey || press.metaKey) {
    const letter = (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
    if (letter !== "z" && letter !== "y") return;
    press.preventDefault();
    if (letter === "y" || press.shiftKey) redoPlan();
    else undoPlan();
  } else if ((key === "Delete" || key === "Backspace") && !target.matches("input, textarea")) {
    press.preventDefault();
  }
}

/** Planning never changes the event: undo and redo act on the plan, and Delete removes no control. */
export function usePlanKeys(): void {
  useEffect(() => {
    // On the document, which hears a key before the page's own shortcuts on the window do.
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, []);
}
