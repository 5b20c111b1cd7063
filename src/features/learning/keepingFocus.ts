import type { MouseEvent } from "react";

/** For a button that is about to go, and must not leave the keyboard with nothing in focus. */
export const keepingFocus =
  (action: () => void) =>
  ({ currentTarget }: MouseEvent): void => {
    currentTarget.closest<HTMLElement>(".learning, [role=tabpanel]")?.focus({ preventScroll: true });
    action();
  };
