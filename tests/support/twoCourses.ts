const control = (code, points, x, y) => ({ code, points, position: { x, y } });

/** Long has all four controls. Short has half the time, more for 31, and leaves out 34. */
export const twoCoursesJson = {
  format: "time-o-event",
  version: 2,
  name: "Two courses",
  rules: { timeLimit: 1800, penaltyPerMinute: 100 },
  start: { code: "S", position: { x: 0, y: 0 } },
  controls: [
    control("31", 10, 0, 300),
    control("32", 20, 300, 300),
    control("33", 30, 300, 0),
    control("34", 40, 600, 150),
  ],
  groups: [{ name: "East", controls: ["33", "34"], bonus: 5 }],
  legs: { "31": { "34": 400 }, "34": { "32": 170 } },
  courses: [
    { name: "Long" },
    { name: "Short", rules: { timeLimit: 900 }, controls: { "31": { points: 50 }, "34": null } },
  ],
};
