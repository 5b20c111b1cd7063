import { openFiles } from "../../features/import/openFiles";

/** Shows the browser's file picker, and opens what is chosen. Any ending will do: a file is known by its content. */
export function pickFiles(): void {
  const picker = document.createElement("input");
  picker.type = "file";
  picker.multiple = true;
  picker.addEventListener("change", () => void openFiles([...(picker.files ?? [])]));
  picker.click();
}
