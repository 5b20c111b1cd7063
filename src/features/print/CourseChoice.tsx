import type { ReactElement } from "react";
import { useEventStore } from "../../session/eventStore";
import { Choice } from "../../ui/kit/Choice";
import { changePrintSettings, usePrintStore } from "./printStore";

/** For an event with several courses. */
export function CourseChoice(): ReactElement {
  const { whole, course } = useEventStore();
  const { sheet, isAllCourses = false } = usePrintStore();
  const routes =
    sheet === "competitor" ? "" : " The other courses get their best routes, which are found first.";
  const choices = [
    { isAll: false, label: `This course: ${course}` },
    { isAll: true, label: `All ${whole.courses?.length} courses`, hint: `In one PDF.${routes}` },
  ];
  return (
    <div role="radiogroup" aria-label="Courses to print" className="print-sheets">
      {choices.map(({ isAll, ...words }) => (
        <Choice
          key={String(isAll)}
          type="radio"
          name="courses"
          checked={isAll === isAllCourses}
          onChange={() => changePrintSettings({ isAllCourses: isAll })}
          {...words}
        />
      ))}
    </div>
  );
}
