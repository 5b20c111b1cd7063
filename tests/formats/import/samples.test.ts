import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { placesOf } from "../../../src/event/places";
import { recognise } from "../../../src/formats/import/recognise";
import { distance } from "../../../src/geo/distance";
import { fileOf, open } from "./courseFiles";

const folder = resolve(process.env.TIME_O_DATA ?? "../shared", "samples");
const hasSamples = existsSync(join(folder, "index.tsv"));
const read = (name) => readFileSync(join(folder, name));
const rows = hasSamples
  ? String(read("index.tsv"))
      .split("\n")
      .map((line) => line.split("\t"))
  : [];
const pointsOf = ({ controls }) => controls.reduce((sum, { points }) => sum + points, 0);

describe.skipIf(!hasSamples)("other programs' files (skipped without TIME_O_DATA)", () => {
  test.each(rows.slice(1).filter((row) => row[1]))("%s has %s controls", async (name, ...counts) => {
    const { event, offered } = await open(read(name));
    const found = [event.controls.length, offered.starts.length, offered.finishes.length];
    expect(found).toEqual(counts.slice(0, 3).map(Number));
    if (counts[3]) expect(pointsOf(event)).toBe(Number(counts[3]));
  });

  test("the Norwegian score event has 25 controls and 340 points", async () => {
    const names = ["txt-score-o-norway-points.sco", "iof3-ocad2020-score-o-norway.xml"];
    const { event } = await open(names.map(read));
    expect([event.controls.length, pointsOf(event), event.start.code]).toEqual([25, 340, "S1"]);
  });

  test.each([
    ["ppen-purplepen353-night-sprint.ppen", "iof3-purplepen353-night-sprint-latlng.xml"],
    ["iof2-condes-ellenbrook-latin1.xml", "iof3-condes9-ellenbrook.xml"],
  ])("%s and %s agree on every distance within 1%%", async (...names) => {
    const [one, other] = await Promise.all(
      names.map(async (name) => placesOf((await open(read(name))).event)),
    );
    const twin = ({ code }) => other.find((place) => place.code === code).position;
    for (const from of one) {
      for (const to of one.filter((place) => place !== from)) {
        const ratio = distance(from.position, to.position) / distance(twin(from), twin(to));
        expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
      }
    }
  });

  test.each(rows.filter(([name]) => name.endsWith(".kmz")))("%s is a map without controls", async (name) => {
    await expect(recognise(fileOf(read(name)))).rejects.toThrow("a picture of a map");
  });
});
