import { zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { toBase64 } from "../../src/event/base64";
import { checkEvent } from "../../src/event/checkEvent";
import { setGround } from "../../src/event/edits/groundEdits";
import { usualSpeeds } from "../../src/event/ground";
import { packCells, unpackCells } from "../../src/event/groundCells";
import { limits } from "../../src/event/limits";
import { eventToJson, readEventFile, readEventText, writeEventText } from "../../src/formats/eventJson";
import { lakeCells, lakeEvent, lakeGrid, lakeGround } from "../support/groundEvent";

const read = (text: string): ReturnType<typeof readEventFile> =>
  readEventFile(new TextEncoder().encode(text), "lake.json");
const withGround = (fields: object): string =>
  JSON.stringify({ ...eventToJson(lakeEvent), ground: { ...lakeGround, ...fields } }, undefined, 1);
const withGrid = (fields: object): string => withGround({ grid: { ...lakeGrid, ...fields } });
const plainText = writeEventText({ ...lakeEvent, ground: undefined });

test("an event is written in version 2 exactly when it has ground, and comes back whole", () => {
  const text = writeEventText(lakeEvent);
  expect(text).toContain('"version": 2,');
  expect(plainText).toContain('"version": 1,');
  expect(read(text)).toEqual({ event: lakeEvent, notes: [] });
  expect(writeEventText(read(text).event)).toBe(text);
  expect(unpackCells(lakeGrid)).toEqual(lakeCells);
});

test("a version 2 file without ground is read, and saved as version 1", () => {
  expect(writeEventText(readEventText(plainText.replace('"version": 1', '"version": 2')))).toBe(plainText);
});

describe("in version 1 a field named ground is unknown", () => {
  const fileWith = (value: string): string =>
    plainText.replace(/\n\}\n$/, `,\n  "ground": ${value},\n  "club": "OK"\n}\n`);

  test.each(['"wet"', "null", '{ "symbols": [1, 2], "grid": { "cells": 7 } }'])(
    "so %s has no effect and is saved as it was",
    (value) => {
      const { event, notes } = read(fileWith(value));
      expect(event.ground).toBeUndefined();
      expect(notes).toEqual([
        "Unknown fields are kept but have no effect. Check the spelling of ground, club.",
      ]);
      expect(writeEventText(event)).toBe(fileWith(value));
    },
  );

  test("even if it would pass for real ground", () => {
    const { event } = read(writeEventText(lakeEvent).replace('"version": 2', '"version": 1'));
    expect(event.ground).toBeUndefined();
  });

  test("and is kept under another name once a map is read", () => {
    const text = writeEventText(setGround(readEventText(fileWith('"wet"')), lakeGround));
    expect(text).toContain('"ground of version 1": "wet"');
    expect(readEventText(text).ground).toEqual(lakeGround);
  });
});

test("a class that no symbol has may go without a speed, and the note says which it got", () => {
  const { event, notes } = read(withGround({ speeds: { ...lakeGround.speeds, road: undefined } }));
  expect(event.ground).toEqual(lakeGround);
  expect(notes.join()).toContain(`usual speeds: road ${usualSpeeds({ style: "forest" }).road}.`);
});

describe("bad ground is refused with the place and the cause", () => {
  const [topLeft, topRight, bottomRight, bottomLeft] = lakeGrid.corners;
  const [white, dashes] = lakeGround.symbols;
  const flipped = zlibSync(lakeCells, { level: 0 }).map((byte, index) => (index === 50 ? byte ^ 1 : byte));

  test.each(
    [
      [withGrid({ cells: "not Base64!" }), "(ground.grid.cells): The cells of the ground are not Base64."],
      [withGrid({ cells: "" }), "are not zlib data"],
      [withGrid({ cells: btoa("plain words") }), "are not zlib data"],
      [withGrid({ cells: lakeGrid.cells.slice(0, 40) }), "or are damaged"],
      [withGrid({ cells: toBase64(flipped) }), "or are damaged"],
      [withGrid({ cells: packCells(lakeCells.slice(1)) }), "unpack to 9599 bytes, not the 9600 bytes of 120"],
      [withGrid({ cells: packCells(new Uint8Array(9e6)) }), "unpack to more than the 9600 bytes"],
      [withGrid({ cells: "A".repeat(limits.groundLetters + 4) }), "must be at most 10,000,000 letters"],
      [
        withGrid({ columns: 12_000, rows: 8000 }),
        "(ground.grid): The ground can have at most 16,000,000 cells",
      ],
      [withGrid({ rows: 0 }), "The rows of the grid of the ground must be a whole number from 1"],
      [withGrid({ rows: 40, columns: 240 }), "must be square, not 2.5 by 10 m."],
      [withGrid({ corners: [topLeft, topRight, bottomLeft, bottomRight] }), "must be those of a rectangle"],
      [withGrid({ corners: [topLeft, topRight, { x: 700, y: 0 }, { x: 100, y: 0 }] }), "of a rectangle"],
      [withGrid({ corners: [topLeft, topLeft, topLeft, topLeft] }), "(ground.grid.corners): The corners"],
      [withGrid({ corners: [topLeft, topRight] }), "must be four positions"],
      [
        withGrid({ corners: lakeGrid.corners.map(() => ({ lat: 60, lng: 10 })) }),
        "The grid of the ground is placed in latitude and longitude, but the event uses metres",
      ],
      [withGround({ symbols: [white, dashes] }), "row 22, column 55 of the ground has the symbol number 2"],
      [withGround({ symbols: [white, dashes, white] }), '(ground.symbols[2].name): The name "white" is used'],
      [withGround({ symbols: Array(5001).fill(white) }), "at most 5,000 symbols, not 5,001."],
      [
        withGround({ symbols: [{ ...white, read: "lava" }] }),
        "The class of symbol 1 of the ground must be one of",
      ],
      [withGround({ symbols: [{ ...white, colour: "url(x)" }] }), 'must be a colour such as "#ffba36"'],
      [
        withGround({ speeds: { ...lakeGround.speeds, lava: 1 } }),
        "(ground.speeds.lava): The ground has a speed",
      ],
      [
        withGround({ speeds: { ...lakeGround.speeds, path: undefined } }),
        "The speed for path of the ground must be given",
      ],
      [withGround({ speeds: { ...lakeGround.speeds, road: -1 } }), "must be a number from 0 to 100, not -1."],
      [withGround({ style: "urban" }), 'must be "forest", "sprint" or "street"'],
      [withGround({ grid: undefined }), 'must have either "grid" or "ways", but has neither.'],
    ].map(([text, words]) => ({ text, words })),
  )("$words", ({ text, words }) => {
    expect(() => read(text)).toThrow(words);
    expect(() => read(text)).toThrow(/^lake\.json, line \d+/);
  });
});

test("cells that were checked are not unpacked again after a correction, but are when a symbol goes", () => {
  const trusted = { ...lakeEvent, ground: { ...lakeGround, grid: { ...lakeGrid, cells: "trusted" } } };
  const withSymbols = (symbols: typeof lakeGround.symbols): typeof trusted => ({
    ...trusted,
    ground: { ...trusted.ground, symbols },
  });
  expect(() => checkEvent(withSymbols(lakeGround.symbols.toReversed()), trusted)).not.toThrow();
  expect(() => checkEvent(withSymbols(lakeGround.symbols.slice(1)), trusted)).toThrow("The cells");
});
