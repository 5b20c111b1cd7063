import { openDialog } from "../../session/dialogStore";
import { openCourse } from "../../session/eventStore";

/** Opens the print dialog for one course, or without a name for all. */
export function printCourses(name?: string): void {
  if (name !== undefined) openCourse(name);
  openDialog("print");
}
