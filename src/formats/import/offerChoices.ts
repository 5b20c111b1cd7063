import { InputError } from "../../event/InputError";
import { codesOf } from "../../event/places";
import { coursesToKeep } from "./chooseCourses";
import type { Selection } from "./choosePlaces";
import type { Contents, ImportChoices, ImportResult } from "./contents";
import { findNamed } from "./findNamed";
import { commaList } from "./notes";

export interface Taken {
  readonly contents: Contents;
  readonly selection: Selection;
}

/** What the files offer and what was taken. Throws if a choice names something that no file has. */
export function offerChoices(
  taken: readonly Taken[],
  choices: ImportChoices,
  lacksStart: boolean,
): Pick<ImportResult, "offered" | "chosen"> {
  const withCourses = taken.find(({ contents }) => contents.courses?.length);
  const withStart = taken.find(({ selection }) => selection.start);
  const withFinish = taken.find(({ selection }) => selection.finish);
  const first = (withStart ?? taken.at(0))?.contents;
  // Where no place is marked as the start, any of them may be it.
  const anyPlace = first && (withStart || lacksStart) ? [...first.finishes, ...first.controls] : [];
  const offered = {
    courses: withCourses?.contents.courses?.map((course) => course.name) ?? [],
    allCourses: withCourses ? coursesToKeep(withCourses.contents).map((course) => course.name) : [],
    starts: codesOf(first?.starts.length ? first.starts : anyPlace),
    finishes: codesOf(withFinish?.contents.finishes ?? []),
  };

  const check = (what: "course" | "start" | "finish", names: readonly string[]): void => {
    const used = taken.flatMap(({ selection }) =>
      what === "course" ? (selection.course?.name ?? []) : (selection[what]?.code ?? []),
    );
    const wanted = choices[what];
    if (typeof wanted !== "string" || findNamed(used, String, wanted) !== undefined) return;
    const others = names.length > 0 ? ` Choose from ${commaList(names)}.` : "";
    throw new InputError(`There is no ${what} "${wanted}".${others}`);
  };
  check("course", offered.courses);
  check("start", offered.starts);
  check("finish", offered.finishes);

  const chosen = {
    course: withCourses && (withCourses.selection.course?.name ?? null),
    allCourses: withCourses?.selection.courses && true,
    start: withStart?.selection.start?.code,
    finish: withFinish?.selection.finish?.code,
  };
  return { offered, chosen };
}
