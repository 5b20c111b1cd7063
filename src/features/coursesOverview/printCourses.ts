import { openDialog } from "../../session/dialogStore";
import { openCourse } from "../../session/eventStore";
import { changePrintSettings } from "../print/printStore";

/** Opens the print dialog for one course, or without a name for all. */
export function printCourses(name?: string): void {
  if (name !== undefined) openCourse(name);
  changePrintSettings({ isAllCourses: name === undefined });
  openDialog("print");
}
