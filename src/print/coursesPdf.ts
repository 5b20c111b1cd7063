import { PDFDocument } from "@cantoo/pdf-lib";
import { asCourse } from "../event/courses";
import type { TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { emptyPdf, type PrintedSheet } from "./page/Pages";
import { listed } from "../report/words";

/** Makes the sheet of one course, which comes as an ordinary event. Or it says why there is none. */
type SheetMaker = (event: TimeOEvent, course: string | undefined) => Promise<PrintedSheet | string>;

/** Every course's sheet in one PDF. An event without courses gives its one sheet. */
export async function coursesPdf(whole: TimeOEvent, sheetOf: SheetMaker): Promise<PrintedSheet> {
  const pdf = await emptyPdf();
  const { courses = [] } = whole;
  const coursesByNote = new Map<string, string[]>();
  let pagesBefore = 0;
  for (const course of courses.length > 0 ? courses : [undefined]) {
    const sheet = await sheetOf(asCourse(whole, course), course?.name);
    for (const note of typeof sheet === "string" ? [sheet] : sheet.notes)
      coursesByNote.set(note, [...(coursesByNote.get(note) ?? []), ...(course ? [course.name] : [])]);
    if (typeof sheet === "string") continue;
    const part = await PDFDocument.load(sheet.bytes);
    const pages = await pdf.copyPages(part, part.getPageIndices());
    // Printed on both sides, one course's map must not land on the back of another's list.
    if (pagesBefore > 1 && pagesBefore % 2 === 1) pdf.addPage([pages[0].getWidth(), pages[0].getHeight()]);
    for (const page of pages) pdf.addPage(page);
    pagesBefore = pages.length;
  }
  const notes = [...coursesByNote].map(([note, names]) =>
    names.length < courses.length ? `${listed(names)}: ${note}` : note,
  );
  if (pdf.getPageCount() === 0) throw new InputError(notes.join(" "));
  pdf.setTitle(whole.name);
  return { bytes: await pdf.save(), notes };
}
