import { writeEventText } from "../../src/formats/eventJson";
import { clubNight } from "./clubNight";
import { drawMap } from "./drawMap";
import { lesson } from "./lesson";
import { madeUpResults } from "./madeUpResults";
import { rogaine } from "./rogaine";
import { twoCourses } from "./twoCourses";

/** The text of every file in public/samples, by name. It is the same on every run. */
export function sampleFiles(): Map<string, string> {
  return new Map([
    ["lesson.json", writeEventText(lesson())],
    ["club-night.json", writeEventText(clubNight())],
    ["club-night-map.svg", drawMap()],
    ["rogaine.json", writeEventText(rogaine())],
    ["made-up-results.json", writeEventText(madeUpResults())],
    ["two-courses.json", writeEventText(twoCourses())],
  ]);
}
