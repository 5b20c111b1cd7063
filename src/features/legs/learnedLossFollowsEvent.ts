import { findPlace, placesOf } from "../../event/places";
import { counted, listed } from "../../report/words";
import { isNewEdit, type EventFollower } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";

/** Tells of the learned legs that an edit drops by moving a place. Undo and redo say nothing. */
export const learnedLossFollowsEvent: EventFollower = (state, before) => {
  const event = state.whole;
  const [old, now] = [before.whole.learned?.legs, event.learned?.legs];
  if (!isNewEdit(state, before) || !old || !now || now.length >= old.length) return;
  const moved = placesOf(before.whole).flatMap(({ code, position }) => {
    const place = findPlace(event, code);
    return place && position && JSON.stringify(place.position) !== JSON.stringify(position) ? code : [];
  });
  if (moved.length === 0) return;
  const lost = counted(old.length - now.length, "learned leg");
  const text = `Moving ${listed(moved)} dropped ${lost}. Undo brings back what was learned.`;
  notify({ key: "learned-legs", text, tone: "news" });
};
