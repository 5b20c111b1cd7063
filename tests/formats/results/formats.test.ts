import { describe, expect, test } from "vitest";
import { readResults } from "../../../src/formats/results/readResults";
import { timeCell, workbook } from "../table/tables";
import {
  fileOf,
  iof2Entry,
  iof2List,
  iof3Entry,
  iof3List,
  oeHeader,
  oeRow,
  park,
  punchesOf,
  read,
  resultFiles,
  routeGadget,
  secrets,
  track,
} from "./resultFiles";

const run = "31@300 32@1728 31@2000 33@3700";
const firstOf = async (source, event = park) => (await read(source, event)).runners[0];
const withFinish = {
  ...park,
  finish: { code: "Z", position: park.controls[2].position },
  controls: park.controls.slice(0, 2),
};

describe.each(Object.entries(resultFiles).filter(([format]) => format !== "OEScore totals"))(
  "%s",
  (format, text) => {
    test("gives the same race as every other format", async () => {
      const reading = await read(text);
      expect(reading.format).toBe(format);
      expect(reading.runners.map((it) => [it.name, it.status, punchesOf(it), it.finishTime])).toEqual([
        ["Åsa Berg", "finished", run, 3910],
        ["Ben Cole", "unfinished", "32@500", undefined],
      ]);
      expect(reading.notes).toEqual([
        "Read 2 runners, and 5 of 5 punches matched the event's controls.",
        "Left out 1 runner who did not start.",
      ]);
      expect(reading.warnings).toEqual([]);
    });

    test("is the same in UTF-16", async () => {
      expect(await read(Buffer.from(`\uFEFF${text}`, "utf16le"))).toEqual(await read(text));
    });
  },
);

test.each([
  ["IOF XML 3.0", { club: "OK Ek", class: "Open", official: { score: 20, penalty: 10, place: 1 } }],
  ["IOF XML 2.0.3", { club: "OK Ek", class: "Open", official: { place: 1 } }],
  ["OE splits", { club: "OK Ek", class: "Open", official: { place: 1 } }],
  ["MapRun CSV", { official: { score: 20, points: 30, penalty: 10 } }],
  ["MapRun JSON", { club: "OK Ek", official: { score: 20, points: 30, penalty: 10 } }],
  ["Rogaine splits", { official: { score: 20, place: 1 } }],
])("%s keeps its official figures", async (format, expected) => {
  expect(await firstOf(resultFiles[format])).toMatchObject(expected);
});

test("totals give runners without punches, and say what they lack", async () => {
  const { runners, notes } = await read(resultFiles["OEScore totals"]);
  const official = { score: 20, points: 30, penalty: 10, place: 1 };
  expect(runners).toStrictEqual([
    { name: "Åsa Berg", club: "OK Ek", class: "Open", status: "finished", finishTime: 3910, official },
  ]);
  expect(notes[1]).toMatch(/totals only. It lacks the punches/);
});

describe("a plain table", () => {
  test("may be out of order, with untimed punches, and count from a mass start", async () => {
    const runner = await firstOf(
      "Results\n\nName;Control;Time\nA;S;10:00\nA;33;20:00\nA;031;12:00\nA;32;\nA;s;25:00",
    );
    expect([punchesOf(runner), runner.finishTime]).toEqual(["31@120 32 33@600", 900]);
  });

  test("finishes at the start only with its last row, and only where there is no other finish", async () => {
    expect(await firstOf("A,S,0\nA,31,100\nA,S,200\nA,32,300")).toMatchObject({ status: "unfinished" });
    expect(await firstOf("A,S,0\nA,31,100\nA,S,200", withFinish)).toMatchObject({ status: "unfinished" });
    expect(await firstOf("A,S,0\nA,31,100\nA,Z,200", withFinish)).toMatchObject({ finishTime: 200 });
  });

  test("may be a workbook that took minutes for hours", async () => {
    const rows = [
      [31, 5 * 3600],
      [32, 28 * 3600 + 48 * 60],
    ].map(([code, time]) => ["A", code, timeCell(time, "[h]:mm:ss")]);
    expect(punchesOf(await firstOf(workbook([["runner", "code", "seconds"], ...rows])))).toBe(
      "31@300 32@1728",
    );
  });

  test("says that it left out a row of totals", async () => {
    const { runners, notes } = await read("runner,code,seconds\nA,31.0,3e2\nTotal,,300");
    expect(runners.map(punchesOf)).toEqual(["31@300"]);
    expect(notes[1]).toBe("Remarks and totals were left out, the first in row 3.");
  });

  test("keeps whole minutes that are what they say", async () => {
    expect(punchesOf(await firstOf("runner,code,time\nA,31,0:05:00\nA,32,1:05:00"))).toBe("31@300 32@3900");
  });

  test("names the row and column of what is no time", async () => {
    await expect(read("runner,code,seconds\nA,31,5\nA,32,1x")).rejects.toThrow(
      "results: Row 3, column 3: This is not a time",
    );
  });
});

describe("OE", () => {
  test("in another language is read by the places of its columns", async () => {
    const header = oeHeader.replace(/[a-z]+/g, "x").replace(/Cx1.*/, "Posten1;Stempel1;Posten2;Stempel2");
    const german = resultFiles["OE splits"].replace(oeHeader, header);
    expect(await read(german)).toEqual(await read(resultFiles["OE splits"]));
  });

  test("takes no row of totals for a runner", async () => {
    expect((await read(`${resultFiles["OE splits"]}\nTotal;;;;;;;;;;;;3`)).runners).toHaveLength(2);
  });

  test("keeps a blank punch in its place", async () => {
    const runner = await firstOf(
      `${oeHeader}\n${oeRow("B;A", "10:20:00", "20:00", 3, "", "31;5:00;32;;33;9:00")}`,
    );
    expect([punchesOf(runner), runner.status]).toEqual(["31@300 32 33@540", "disqualified"]);
  });
});

test("a punch that is missing from a line course keeps its place, without a time", async () => {
  const punches = [
    [31, 100],
    [32, 0, "Missing"],
    [33, 400],
  ];
  const runner = await firstOf(
    iof3List(iof3Entry("A", "B", "<Time>500</Time><Status>MissingPunch</Status>", punches)),
  );
  expect([punchesOf(runner), runner.status]).toEqual(["31@100 32 33@400", "disqualified"]);
});

describe("a team", () => {
  const member = (name, start, time, punches) =>
    iof3Entry(
      name,
      "X",
      `<StartTime>2025-06-01T${start}</StartTime><Time>${time}</Time><OverallResult><Position>4</Position></OverallResult>`,
      punches,
      "TeamMemberResult",
    );
  const teamOf = (...members) => iof3List(`<TeamResult><Name>Owls</Name>${members.join("")}</TeamResult>`);

  test("is one result, that of its last member", async () => {
    const { runners, notes } = await read(
      teamOf(member("A", "10:00:00", 500, [[31, 100]]), member("B", "10:00:00", 510, [[31, 104]])),
    );
    expect(runners).toMatchObject([
      { name: "Owls", finishTime: 510, punches: [{ time: 104 }], official: { place: 4 } },
    ]);
    expect(notes[1]).toMatch(/2 people make 1/);
  });

  test("in a relay is one result a leg", async () => {
    const { runners } = await read(
      teamOf(member("A", "10:00:00", 500, [[31, 100]]), member("B", "10:08:20", 510, [[31, 104]])),
    );
    expect(runners.map(({ name }) => name)).toEqual(["A X", "B X"]);
  });

  test("is read from version 2 too", async () => {
    const members = ["A", "B"].map((name) => iof2Entry(name, "X", "<Time>8:20</Time>", [[31, 100]])).join("");
    const { runners } = await read(
      iof2List(
        `<TeamResult><TeamName>Owls</TeamName>${members}<ResultPosition>2</ResultPosition></TeamResult>`,
      ),
    );
    expect(runners).toMatchObject([{ name: "Owls", finishTime: 500, official: { place: 2 } }]);
  });

  test("of a rogaine stays apart where its members went their own ways", async () => {
    const { runners } = await read(`Bib,Name,Team,Result,#1,#2
1.1,A,Owls,20:00,5:00[31],9:00[32] 4:00\n1.2,B,Owls,20:04,5:03[31],9:01[32] 3:58
2.1,C,Bats,20:00,5:00[31],9:00[32] 4:00\n2.2,D,Bats,20:00,5:00[33],9:00[34] 4:00`);
    expect(runners.map(({ name }) => name)).toEqual(["Owls", "C", "D"]);
  });
});

describe("RouteGadget", () => {
  const filesOf = (...kinds) => kinds.map((kind) => fileOf(routeGadget[kind], `${kind}_7.txt`));

  test("is read from its files in any order and under any name, without the copies for GPS routes", async () => {
    const files = Object.values(routeGadget)
      .map((text) => fileOf(text))
      .reverse();
    const reading = await readResults(files, park);
    expect(reading.runners.map((it) => [it.name, it.status, punchesOf(it), it.finishTime])).toEqual([
      ["Åsa Berg", "finished", run, 3910],
      ["Ben Cole", "disqualified", "32@500 34 33@900", 1200],
    ]);
    expect(reading.notes.at(-1)).toMatch(/^Left out 1 GPS route/);
    expect(JSON.stringify(reading)).not.toMatch(secrets);
  });

  test.each(Object.keys(routeGadget))("names the file that is missing: %s", async (missing) => {
    const others = Object.keys(routeGadget).filter((kind) => kind !== missing);
    await expect(readResults(filesOf(...others), park)).rejects.toThrow(
      `in ${missing}_7.txt. Give that file too.`,
    );
  });
});

describe("a GPX track", () => {
  test("punches where it passes controls", async () => {
    const runner = await firstOf(track(["S", "31", "32", "31", "S"], 10));
    expect([runner.name, punchesOf(runner), runner.finishTime]).toEqual([
      "Åsa Berg",
      "31@300 32@600 31@900",
      1200,
    ]);
  });

  test("punches between two of its points", async () => {
    const halfway = {
      ...park,
      controls: [{ code: "40", points: 1, position: { lat: 51.0015, lng: -3.0001 } }],
    };
    expect(punchesOf(await firstOf(track(["S", "31"], 1), halfway))).toBe("40@150");
  });

  test("leaves out the warm-up, the wait at the start and the walk afterwards", async () => {
    const runner = await firstOf(track(["34", "S", "S", "31", "S", "S", "33"]));
    expect(runner.punches.map(({ code }) => code)).toEqual(["31"]);
    expect(Math.abs(runner.finishTime - 600)).toBeLessThan(15);
  });

  test("says so where it misses the start or the finish", async () => {
    const { runners, warnings } = await read(track(["32", "31", "32"]));
    expect(runners[0].status).toBe("unfinished");
    expect(warnings).toEqual([
      expect.stringMatching(/not pass the start/),
      expect.stringMatching(/not reach the finish/),
    ]);
  });

  test("is refused elsewhere, without times, and for an event in metres", async () => {
    const text = track(["S", "31", "S"]);
    await expect(read(text.replaceAll('lat="51', 'lat="52'))).rejects.toThrow("another event");
    await expect(read(text.replace(/<time>.*?<\/time>/g, ""))).rejects.toThrow("no track with times");
    const inMetres = { ...park, start: { code: "S", position: { x: 0, y: 0 } }, controls: [] };
    await expect(read(text, inMetres)).rejects.toThrow("latitude and longitude");
  });
});
