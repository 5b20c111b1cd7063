import { describe, expect, test } from "vitest";
import { readResults } from "../../../src/formats/results/readResults";
import { fileOf, iof3List, park, read, resultFiles, secrets, track } from "./resultFiles";

const table = (...rows) => `runner,code,seconds\n${rows.join("\n")}`;
const readAll = (...texts) =>
  readResults(
    texts.map((text, index) => fileOf(text, `file${index + 1}`)),
    park,
  );

describe("several files", () => {
  test("count a runner once, with all that they know", async () => {
    const { runners, notes, format } = await readAll(
      resultFiles["OEScore totals"],
      resultFiles["Table of splits"],
      resultFiles["OE splits"],
    );
    expect(format).toBe("OEScore totals, Table of splits and OE splits");
    expect(runners).toMatchObject([
      { name: "Åsa Berg", punches: { length: 4 }, official: { score: 20 } },
      { name: "Ben Cole" },
    ]);
    expect(notes).toContain("Left out 3 runs that another file has too.");
  });

  test("know a runner by their punches where the name is written differently", async () => {
    expect((await readAll(table("Berg,31,100"), table("Åsa BERG,31,100"))).runners).toHaveLength(1);
  });

  test("keep namesakes and second runs, and others who ran alongside", async () => {
    expect((await readAll(table("A,31,100"), table("A,32,100", "B,31,100"))).runners).toHaveLength(3);
  });

  test("are each checked against the event", async () => {
    await expect(readAll(table("A,31,100"), table("B,131,100"))).rejects.toThrow(
      "file2: These seem to be the results of another event: 0 of 1 punches are at this event's controls. It has no 131.",
    );
  });
});

describe("the fit to the event", () => {
  test("lists unknown codes, and keeps their punches", async () => {
    const { runners, notes, warnings } = await read(table("A,31,100", "A,100,150", "A,32,200", "A,99,250"));
    expect(runners[0].punches).toHaveLength(4);
    expect(notes[0]).toBe("Read 1 runner, and 2 of 4 punches matched the event's controls.");
    expect(warnings).toEqual(["The results have codes that the event does not: 99, 100."]);
  });

  test("allows a course with far more controls than the event has", async () => {
    const rows = Array.from({ length: 20 }, (_, index) => `A,${31 + index},${100 + 100 * index}`);
    expect((await read(table(...rows))).runners).toHaveLength(1);
  });

  test("tells another event with the same codes by its times", async () => {
    const eventWith = (gapOf) => {
      let x = 0;
      const controls = Array.from({ length: 60 }, (_, at) => ({
        code: `${31 + at}`,
        points: 1,
        position: { x: (x += gapOf(at)), y: 0 },
      }));
      return { ...park, start: { code: "S", position: { x: 0, y: 0 } }, controls };
    };
    const [own, other] = [eventWith((at) => 100 + 200 * (at % 3)), eventWith((at) => 100 + 100 * (at % 5))];
    const text = table(...own.controls.map(({ code, position }) => `A,${code},${position.x / 2}`));
    expect((await read(text, own)).warnings).toEqual([]);
    await expect(read(text, other)).rejects.toThrow("the times have nothing to do with the lengths");
  });
});

describe("addresses, birth dates and card numbers", () => {
  const outcomeOf = (text) => read(text).then(JSON.stringify, ({ message }) => message);

  test.each([...Object.entries(resultFiles), ["GPX", track(["S", "31", "S"], 2)]])(
    "do not come out of %s, even where it is cut short",
    async (_format, text) => {
      for (let end = text.length; end > 0; end -= 23)
        expect(await outcomeOf(text.slice(0, end))).not.toMatch(secrets);
    },
  );

  test.each([
    table("Åsa (asa@example.org) 17.03.1984,31,100"),
    table("A,31,100", "A,asa@example.org,200", "A,32,300", "A,1984-03-17,400"),
    table("A,31,1984-03-17"),
    '{"results": [{"Surname": "A", "Email": asa@example.org}]}',
    iof3List("<PersonResult><asa@example.org></PersonResult>"),
  ])("do not come out of the wrong place: %#", async (text) => {
    expect(await outcomeOf(text)).not.toMatch(secrets);
  });
});

test.each([
  ["", "The file is empty."],
  ["code,points\n31,10", "These are not results that Time-O reads."],
  ["<CourseData/>", "These are not results that Time-O reads."],
  ['{"format": "time-o-event"}', "These are not results that Time-O reads."],
  ['{"errorFlag": true}', "MapRun sent an error"],
  ["Name,CourseClass,NumSplits,ControlCode,Split,Points", "Export IOF XML from SiTiming."],
  [table(), "The file has nobody who ran."],
  [table("A,31,700000"), "A time can be at most 7 days."],
])("%j is refused with its cause", async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test("results past a limit are refused", async () => {
  await expect(read(new Uint8Array(20 * 2 ** 20 + 1))).rejects.toThrow("limit of 20 MB");
  const crowd = Array.from({ length: 10_001 }, (_, index) => `r${index},31,5`);
  await expect(read(table(...crowd))).rejects.toThrow("at most 10,000 runners");
  await expect(read(iof3List("<SplitTime/>".repeat(200_001)))).rejects.toThrow("at most 200,000 punches");
});
