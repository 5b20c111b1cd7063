import { lostCorrections } from "../../event/edits/groundSymbolEdits";
import { runnerOf, type Runner, type TimeOEvent } from "../../event/event";
import type { MapGround } from "../../event/ground";
import { formatDuration } from "../../event/times";
import { whereAtPace } from "../../report/learnedWords";
import { listed } from "../../report/words";

export function figuresInWords({ pace, punch }: Pick<Runner, "pace" | "punch">, ground: MapGround): string {
  return `${formatDuration(Math.round(pace))} a km ${whereAtPace(ground)} and ${punch} s to find and punch a control`;
}

/** What a reading did to the event, a sentence or two a line. */
export function readingInWords(
  before: TimeOEvent,
  after: TimeOEvent,
  ground: MapGround,
  notes: readonly string[],
): string[] {
  const followed = ground.style === "street" ? "streets and paths" : "ground";
  const lines = [`Read as a ${ground.style} map. Estimated legs now follow its ${followed}.`, ...notes];
  const [old, now] = [runnerOf(before), runnerOf(after)];
  if (old.pace !== now.pace || old.punch !== now.punch) {
    lines.push(`The runner now takes ${figuresInWords(now, ground)}. Change that under Event.`);
  }
  const lost = lostCorrections(before.ground, ground).map((name) => `“${name}”`);
  if (lost.length > 0) {
    lines.push(
      `This reading has no ${listed(lost)}, which you had corrected. Undo brings back the last one.`,
    );
  }
  return lines;
}
