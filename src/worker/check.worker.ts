import { checkCourse } from "../insight/check/checkCourse";
import type { CourseCheck } from "../insight/check/courseCheck";
import type { CheckRequest } from "./checkClient";
import { exposeJob } from "./exposeJob";

exposeJob<CheckRequest, CourseCheck, CourseCheck | null>(({ race, ...wishes }, options) =>
  checkCourse(race, { ...wishes, ...options }),
);
