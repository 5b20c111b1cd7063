import { expect, test } from "vitest";
import { checkEvent } from "../../../src/event/checkEvent";
import { asCourse, courseEvent, courseNamed, leftOutOf } from "../../../src/event/courses";
import {
  addCourse,
  leaveOut,
  moveCourse,
  putBack,
  removeCourse,
  renameCourse,
} from "../../../src/event/edits/courseEdits";
import { editCourse } from "../../../src/event/edits/editCourse";
import {
  addToGroup,
  dissolveGroup,
  makeGroup,
  renameGroup,
  setCountBest,
  setGroupBonus,
  takeFromGroup,
} from "../../../src/event/edits/groupEdits";
import { setLegs } from "../../../src/event/edits/legEdits";
import {
  addControl,
  movePlace,
  placeFinish,
  removePlaces,
  renamePlace,
} from "../../../src/event/edits/placeEdits";
import { pointsFromCodes } from "../../../src/event/edits/pointsFromCodes";
import {
  addTier,
  setCutoff,
  setEarlyBonus,
  setPenalty,
  setTimeLimit,
} from "../../../src/event/edits/ruleEdits";
import { addWindow, setCompulsory, setOnlyWindow, setPoints } from "../../../src/event/edits/windowEdits";
import { InputError } from "../../../src/event/InputError";
import { codesOf, nextFreeCode } from "../../../src/event/places";
import { eventFromJson, eventToJson, readEventText, writeEventText } from "../../../src/formats/eventJson";
import { clubEvent, random, withMoreRules } from "../../support/cases";
import { twoCoursesJson } from "../../support/twoCourses";

const two = () => eventFromJson(twoCoursesJson);
const edited = (whole, course, scope, change) => editCourse(whole, course, scope, change).whole;
const pointsOn = (whole, name) => courseEvent(whole, name).controls.map(({ points }) => points);
const codesOn = (whole, name) => codesOf(courseEvent(whole, name).controls);
const fileOf = (event) =>
  JSON.parse(
    JSON.stringify(eventToJson({ ...event, groups: event.groups?.length ? event.groups : undefined })),
  );

test("points for this course become its own, and are dropped once they are the event's again", () => {
  const once = edited(two(), "Long", "course", (event) => setPoints(event, ["32"], 25));
  expect([pointsOn(once, "Long"), pointsOn(once, "Short")]).toEqual([
    [10, 25, 30, 40],
    [50, 20, 30],
  ]);
  expect(fileOf(edited(once, "Long", "course", (event) => setPoints(event, ["32"], 20)))).toEqual(
    fileOf(two()),
  );
});

test("an edit for all courses gives each what changed, and leaves what else it has of its own", () => {
  const whole = edited(two(), "Long", "all", (event) => setPoints(event, ["31"], 15));
  expect([pointsOn(whole, "Long"), pointsOn(whole, "Short")]).toEqual([
    [15, 20, 30, 40],
    [15, 20, 30],
  ]);
  expect(courseEvent(whole, "Short").rules.timeLimit).toBe(900);
});

test("a cutoff for all courses lies as long after each one's own limit", () => {
  const whole = edited(two(), "Long", "all", (event) => setCutoff(event, 2400));
  expect(courseEvent(whole, "Short").rules).toMatchObject({ timeLimit: 900, cutoff: 1500 });
});

test("a control that is deleted for this course is only left out, and comes back with its legs and its group", () => {
  const whole = edited(two(), "Long", "course", (event) => removePlaces(event, ["34"]));
  expect(courseEvent(whole, "Long").groups).toEqual([{ name: "East", controls: ["33"] }]);
  expect(fileOf(putBack(whole, "Long", ["34"]))).toEqual(fileOf(two()));
});

test("a control that is added for this course takes no code in use, and is left out of the others", () => {
  const whole = edited(two(), "Short", "course", addControl);
  expect(codesOn(whole, "Short")).toEqual(["31", "32", "33", "35"]);
  expect(codesOn(whole, "Long")).toEqual(["31", "32", "33", "34"]);
});

test("a new code and a move reach the other courses and the legs of a control that is left out", () => {
  const change = (event) => movePlace(renamePlace(event, "31", "77"), "77", { x: 1, y: 2 });
  const { whole, isScoped } = editCourse(two(), "Short", "course", change);
  expect([isScoped, pointsOn(whole, "Short")[0], pointsOn(whole, "Long")[0]]).toEqual([false, 50, 10]);
  expect([whole.legs.get("77").get("34"), whole.movedLegs.get("77").has("34")]).toEqual([400, true]);
});

test("a group for all courses does not replace one of the same name that a course has made for itself", () => {
  const own = edited(two(), "Short", "course", (event) => makeGroup(event, ["31", "32"]));
  const whole = edited(own, "Long", "all", (event) => makeGroup(event, ["33", "34"]));
  expect(courseEvent(whole, "Short").groups.map(({ name }) => name)).toEqual(["East", "A", "A 2"]);
});

test("an edit that builds on the course alone is refused, rather than lose what that leaves out", () => {
  const whole = two();
  expect(() => edited(whole, "Short", "all", () => courseEvent(whole, "Short"))).toThrow("must build on");
});

test("the last course that is left is an ordinary event, and the same as before", () => {
  expect(fileOf(removeCourse(two(), "Long"))).toEqual(fileOf(courseEvent(two(), "Short")));
  const plain = asCourse(two());
  expect(fileOf(removeCourse(addCourse(plain), "Course 2"))).toEqual(fileOf(plain));
});

test("courses need names of their own, and are at most 30", () => {
  expect(() => renameCourse(two(), "Short", " long")).toThrow("Another course is called Long.");
  expect(() => renameCourse(two(), "Short", " ")).toThrow("A course needs a name.");
  const thirty = Array.from({ length: 28 }).reduce((whole) => addCourse(whole), two());
  expect(() => addCourse(thirty)).toThrow("at most 30 courses");
});

/** An edit that suits the open course, and whether it is one of those that have a scope. */
function anyEdit(rng, whole, event) {
  const pick = (list) => list[rng.int(0, list.length - 1)];
  const codes = codesOf(event.controls);
  const [code, other, number] = [pick(codes), pick(codes), rng.int(1, 9)];
  const [free, position] = [nextFreeCode(whole), { x: rng.int(0, 900), y: rng.int(0, 900) }];
  const group = event.groups?.length ? rng.int(0, event.groups.length - 1) : undefined;
  const scoped = [
    (it) => setTimeLimit(it, 600 * number),
    (it) => setCutoff(it, number > 6 ? undefined : it.rules.timeLimit + 60 * number),
    (it) => setPenalty(it, number),
    (it) => setEarlyBonus(it, number % 3),
    addTier,
    (it) => setPoints(it, [code, other], 10 * number),
    (it) => pointsFromCodes(it, "tens-down"),
    (it) => addWindow(it, code),
    (it) => setOnlyWindow(it, [code], number > 6 ? {} : { opens: 60 * number, closes: 900 }),
    (it) => setCompulsory(it, [code], number > 4),
    (it) => renamePlace(addControl(it, position), nextFreeCode(it), free),
    (it) => (codes.length > 3 ? removePlaces(it, [code, "F"]) : it),
    (it) => makeGroup(it, [code, other]),
    ...(group === undefined
      ? []
      : [
          (it) => setGroupBonus(it, group, 5 * (number % 4)),
          (it) => setCountBest(it, group, number > 5 ? undefined : 1),
          (it) => renameGroup(it, group, `Group ${number}`),
          (it) => addToGroup(it, group, [code]),
          (it) => takeFromGroup(it, group, [event.groups[group].controls[0]]),
          (it) => dissolveGroup(it, group),
        ]),
  ];
  const shared = [
    (it) => movePlace(it, code, position),
    (it) => renamePlace(it, code, free),
    (it) => placeFinish(it, position),
    (it) => setLegs(it, [{ from: "S", to: code, seconds: 30 * number }]),
  ];
  return rng.next() < 0.75
    ? { change: pick(scoped), isShared: false }
    : { change: pick(shared), isShared: true };
}

/** Undefined where the edit is refused. */
function attempt(change) {
  try {
    const event = change();
    checkEvent(event);
    return event;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function anyChangeOfCourses(rng, whole, name) {
  const code = whole.controls[rng.int(0, whole.controls.length - 1)].code;
  const changes = [
    () => (whole.courses.length < 4 ? addCourse(whole, name) : removeCourse(whole, name)),
    () => moveCourse(whole, name, 0),
    () => (codesOn(whole, name).length > 3 ? leaveOut(whole, name, [code]) : whole),
    () => putBack(whole, name, [...leftOutOf(courseNamed(whole, name))].slice(0, 1)),
  ];
  return attempt(changes[rng.int(0, 3)]) ?? whole;
}

const scoringOn = (whole, name) => {
  const { rules, controls, groups } = fileOf(courseEvent(whole, name));
  return { rules, controls, groups };
};

test("any edits change the open course as they would an ordinary event, spare the others, and survive a file", () => {
  let made = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const rng = random(seed);
    const json = withMoreRules(clubEvent({ controls: 7, minutes: 30, windowShare: 0.4, seed }), seed);
    let whole = addCourse(addCourse(eventFromJson(json)));
    for (let step = 0; step < 30; step++) {
      const { name } = whole.courses[rng.int(0, whole.courses.length - 1)];
      const [event, scope] = [courseEvent(whole, name), rng.next() < 0.6 ? "course" : "all"];
      if (rng.next() < 0.2 || event.controls.length === 0) {
        whole = anyChangeOfCourses(rng, whole, name);
        continue;
      }
      const { change, isShared } = anyEdit(rng, whole, event);
      const [ordinary, after] = [
        attempt(() => change(event)),
        attempt(() => edited(whole, name, scope, change)),
      ];
      const where = `seed ${seed}, step ${step}, ${scope}: ${change}`;
      // Only another course's cap can stand in the way of an edit that suits this one.
      if (scope === "course" || !ordinary) expect(after !== undefined, where).toBe(ordinary !== undefined);
      if (!after) continue;
      expect(fileOf(courseEvent(after, name)), where).toEqual(fileOf(ordinary));
      if (scope === "course" && !isShared) {
        for (const other of whole.courses.filter((course) => course.name !== name))
          expect(scoringOn(after, other.name), where).toEqual(scoringOn(whole, other.name));
      }
      if (scope === "course")
        expect(after.controls.length, where).toBeGreaterThanOrEqual(whole.controls.length);
      whole = after;
      made++;
    }
    const reread = readEventText(writeEventText(whole));
    for (const { name } of whole.courses)
      expect(fileOf(courseEvent(reread, name))).toEqual(fileOf(courseEvent(whole, name)));
    expect(writeEventText(reread)).toBe(writeEventText(whole));
  }
  expect(made).toBeGreaterThan(800);
});
