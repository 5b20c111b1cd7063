import { useListener } from "../../ui/kit/browserHooks";
import { changeSpeed, playOrPause, scrub, seek, step } from "./playerStore";

function actionOf({ key, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const move = shiftKey ? scrub : step;
  switch (key) {
    case " ":
      return target instanceof HTMLButtonElement ? undefined : playOrPause;
    // A presenter's clicker sends the page keys.
    case "ArrowRight":
    case "PageDown":
      return () => move(1);
    case "ArrowLeft":
    case "PageUp":
      return () => move(-1);
    case "Home":
      return () => seek(0);
    case "End":
      return () => seek(Infinity);
    case "+":
    case "=":
      return () => changeSpeed(1);
    case "-":
      return () => changeSpeed(-1);
  }
}

function onKeyDown(press: KeyboardEvent): void {
  const action = press.ctrlKey || press.metaKey || press.altKey ? undefined : actionOf(press);
  if (!action) return;
  press.preventDefault();
  action();
}

export function usePlayerKeys(): void {
  useListener(window, "keydown", onKeyDown);
}
