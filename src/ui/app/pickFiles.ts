import { openFiles } from "../../store/saving/eventFiles";

/** Shows the browser's file picker, and opens what is chosen. */
export function pickFiles(): void {
  const picker = document.createElement("input");
  picker.type = "file";
  picker.accept = ".json,application/json";
  picker.multiple = true;
  picker.addEventListener("change", () => void openFiles([...(picker.files ?? [])]));
  picker.click();
}
