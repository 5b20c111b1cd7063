import type { ReactElement } from "react";
import { parsePoints } from "../../event/numbers";
import { formatDuration, parseDuration } from "../../event/times";
import { Field } from "../../ui/kit/Field";
import { Select } from "../../ui/kit/Select";
import { chooseForImport, type PendingImport } from "./importStore";

const pointsForEach = 10;
/** Unlike any name that a course can have. */
const everyCourse = Symbol("every course");
const named = (names: readonly string[]): [string, string][] => names.map((name) => [name, name]);

/** What the files leave to choose, and the defaults for what they lack. */
export function ImportFields({ request, preview, open }: PendingImport): ReactElement {
  const { courses, starts, finishes } = preview.offered;
  const choices = { ...preview.chosen, ...request.choices };
  const { course = null, allCourses, forCourse, start, finish, points, limit, penalty } = choices;
  const { length: keptCount } = preview.offered.allCourses;
  const together = keptCount > 1 ? [[everyCourse, `All ${keptCount} courses`] as const] : [];
  const isIntoOpen = (request.destination ?? preview.destination) === "open";
  const openCourses = isIntoOpen ? (open.courses ?? []).map(({ name }) => name) : [];
  return (
    <div className="import-fields">
      {courses.length > 0 && (
        <Select<string | null | typeof everyCourse>
          label="Course"
          options={[[null, "All controls"], ...named(courses), ...together]}
          value={allCourses ? everyCourse : course}
          onPick={(picked) =>
            chooseForImport(
              picked === everyCourse
                ? { allCourses: true, course: undefined }
                : { allCourses: false, course: picked },
            )
          }
        />
      )}
      {openCourses.length > 1 && !allCourses && (
        <Select<string | undefined>
          label="Import for"
          options={[[undefined, "All courses"], ...named(openCourses)]}
          value={forCourse}
          onPick={(forCourse) => chooseForImport({ forCourse })}
        />
      )}
      {starts.length > (start === undefined ? 0 : 1) && (
        <Select<string | undefined>
          label="Start"
          options={start === undefined ? [[undefined, "None yet"], ...named(starts)] : named(starts)}
          value={start}
          onPick={(start) => chooseForImport({ start })}
        />
      )}
      {finishes.length > 1 && (
        <Select<string | undefined>
          label="Finish"
          options={finish === undefined ? [[undefined, "At the start"], ...named(finishes)] : named(finishes)}
          value={finish}
          onPick={(finish) => chooseForImport({ finish })}
        />
      )}
      {points !== undefined && (
        <Select
          label="Missing points"
          options={[
            [true, "From the code: 47 is 40"],
            [false, "The same for each"],
          ]}
          value={points === "code"}
          onPick={(isByCode) => chooseForImport({ points: isByCode ? "code" : pointsForEach })}
        />
      )}
      {typeof points === "number" && (
        <Field
          label="Points for each"
          inputMode="numeric"
          value={String(points)}
          onCommit={(text) => chooseForImport({ points: parsePoints(text) })}
        />
      )}
      {limit !== undefined && (
        <Field
          label="Time limit"
          value={formatDuration(limit)}
          onCommit={(text) => chooseForImport({ limit: parseDuration(text) })}
        />
      )}
      {penalty !== undefined && (
        <Field
          label="Penalty per minute late"
          inputMode="numeric"
          value={String(penalty)}
          onCommit={(text) => chooseForImport({ penalty: parsePoints(text) })}
        />
      )}
    </div>
  );
}
