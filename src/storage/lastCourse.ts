// An event opens again on the course that it was left on.
import type { EventFollower } from "../session/eventStore";
import { readLocal, sideKeyOf, writeLocal } from "./localItems";

export const lastCourseOf = (id: string): string | undefined => readLocal(sideKeyOf("course", id));

export const lastCourseFollowsEvent: EventFollower = ({ id, course }, before) => {
  if (id !== before.id || course !== before.course) writeLocal(sideKeyOf("course", id), course);
};
