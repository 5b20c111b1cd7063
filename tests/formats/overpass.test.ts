import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { emptyEvent, type Position } from "../../src/event/event";
import { telling } from "../../src/formats/osm/tags";
import { OverpassClient } from "../../src/formats/overpass/OverpassClient";
import { readAnswer } from "../../src/formats/overpass/readAnswer";
import { streetAreaOf } from "../../src/formats/overpass/streetArea";
import { streetQuery } from "../../src/formats/overpass/streetQuery";
import { readStreetMap } from "../../src/formats/osm/readStreetMap";
import { runToEnd } from "../../src/work/work";
import { serveOverpass } from "../support/serveOverpass";

const areaAt = (start?: Position, ...others: Position[]) =>
  streetAreaOf({
    ...emptyEvent("Town", start),
    controls: others.map((position, index) => ({ code: `${31 + index}`, points: 10, position })),
  });

const town = areaAt({ lat: 48.4, lng: 15.6 }, { lat: 48.43, lng: 15.65 });

describe("the area to fetch", () => {
  it("reaches at least 500 m beyond the controls", () => {
    expect(town).toMatchObject({ south: 48.394, west: 15.592, north: 48.436, east: 15.658 });
    expect([town.width, town.height].map(Math.round)).toEqual([4887, 4670]);
  });

  it("is 3 km wide around a lone start", () => {
    const { width, height } = areaAt({ lat: -33.9, lng: 151.2 });
    for (const side of [width, height]) expect(Math.floor(side / 500)).toBe(6);
  });

  it("stays the same when a control moves a little", () => {
    expect(streetQuery(areaAt({ lat: 48.4001, lng: 15.6001 }, { lat: 48.43, lng: 15.65 }))).toBe(
      streetQuery(town),
    );
  });

  it("crosses the date line", () => {
    const area = areaAt({ lat: -16.8, lng: 179.98 }, { lat: -16.8, lng: -179.98 });
    expect(streetQuery(area)).toContain("[bbox:-16.814,179.974,-16.786,-179.974]");
  });

  it("is refused where it is unknown or too large", () => {
    expect(() => areaAt()).toThrow("Place the start first");
    expect(() => areaAt({ x: 0, y: 0 })).toThrow("This event is in metres.");
    expect(() => areaAt({ lat: 48, lng: 15 }, { lat: 48.2, lng: 15 })).toThrow(
      "24 km across, and at most 12 km",
    );
  });

  it("is asked for by tags that the street reader looks at", () => {
    const keys = [...streetQuery(town).matchAll(/way\[(\w+)/g)].map(([, key]) => key);
    expect(keys).toContain("highway");
    expect(keys.filter((key) => !telling.has(key))).toEqual([]);
  });
});

describe("an Overpass server", () => {
  let server: Awaited<ReturnType<typeof serveOverpass>>;
  let client: OverpassClient;
  beforeEach(async () => {
    server = await serveOverpass();
    client = new OverpassClient(fetch);
  });
  afterEach(() => {
    vi.useRealTimers();
    server.close();
  });

  it("is posted a query, and answers with a file that reads as a map", async () => {
    const file = await client.streetsOf(town, server.address());
    expect(server.requests).toMatchObject([{ method: "POST", query: streetQuery(town) }]);
    expect(server.requests[0].query).toMatch(
      /^\[out:xml\]\[timeout:90\]\[bbox:48.394,15.592,48.436,15.658\];/,
    );
    const { symbols, objects } = runToEnd(readStreetMap(new Uint8Array(await file.arrayBuffer())));
    expect(objects.map(({ symbol }) => symbols[symbol].name)).toEqual(
      expect.arrayContaining(["Street", "Building"]),
    );
  });

  it("is asked once for one area, even by two at a time", async () => {
    const [one, other] = await Promise.all([1, 2].map(() => client.streetsOf(town, server.address())));
    expect(one).toBe(other);
    expect(server.requests).toHaveLength(1);
  });

  it.each([
    [
      "partial",
      'gave up halfway (Query timed out in "recurse" at line 1 after 91 seconds), so streets would be missing',
    ],
    ["cut-short", "The server's answer was cut short."],
    ["break-off", "The connection broke"],
    ["hang-up", "could not be reached"],
    ["page", "answered with a web page, and not with map data"],
    ["json", "answered with something else"],
    ["empty", "has no streets in this area"],
    ["504", "The server is too busy. Try again in a few minutes (error 504)."],
    ["406", "refuses pages that do not say where they are from"],
    ["404", "has nothing at this address"],
    ["500", "The server could not answer (error 500)."],
  ])("that answers %s is told of, and asked again only on request", async (manner, message) => {
    for (const count of [1, 2]) {
      await expect(client.streetsOf(town, server.address(manner))).rejects.toThrow(message);
      expect(server.requests).toHaveLength(count);
    }
  });

  it.each([
    ["429", 30],
    ["long-rest", 90],
  ])("that answers %s is left alone for %i s", async (manner, seconds) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    await expect(client.streetsOf(town, server.address(manner))).rejects.toThrow(
      `Try again in ${seconds} s.`,
    );
    vi.setSystemTime(Date.now() + 1000 * (seconds - 1));
    await expect(client.streetsOf(town, server.address())).rejects.toThrow("Try again in 1 s.");
    expect(server.requests).toHaveLength(1);
    vi.setSystemTime(Date.now() + 1000);
    expect((await client.streetsOf(town, server.address())).size).toBeGreaterThan(500);
  });

  it("gets the next query only when the last is cancelled, which hangs up", async () => {
    const cancel = new AbortController();
    const first = client.streetsOf(town, server.address("silence"), { signal: cancel.signal });
    const second = client.streetsOf(town, server.address());
    await server.nextQuery();
    expect(server.requests).toHaveLength(1);
    cancel.abort();
    await expect(first).rejects.toMatchObject({ name: "AbortError" });
    await Promise.all([second, server.requests[0].closed]);
    expect(server.requests).toHaveLength(2);
  });

  it("is given up after two minutes of silence", async () => {
    vi.useFakeTimers();
    const silent = new OverpassClient((_, { signal }) => new Promise((_, fail) => (signal.onabort = fail)));
    const refused = expect(silent.streetsOf(town, server.address())).rejects.toThrow("silent for 120 s");
    await vi.advanceTimersByTimeAsync(120_000);
    await refused;
  });
});

describe("an answer", () => {
  const answerOf = (next: () => Uint8Array | undefined) =>
    readAnswer(
      new Response(
        new ReadableStream({
          pull(stream) {
            const piece = next();
            if (piece) stream.enqueue(piece);
            else stream.close();
          },
        }),
      ),
      () => undefined,
    );

  it("is refused for a remark that comes a letter at a time", async () => {
    const letters = [
      ...Buffer.from('<osm><way id="1"/><remark> runtime error: Out of memory. </remark></osm>'),
    ];
    await expect(
      answerOf(() => (letters.length ? Uint8Array.of(letters.shift()) : undefined)),
    ).rejects.toThrow("(Out of memory)");
  });

  it("is refused as soon as it passes the limit on a map", async () => {
    const piece = Buffer.alloc(8 * 1024 * 1024, "a");
    await expect(answerOf(() => piece)).rejects.toThrow("more data than the limit of 100 MB");
  });
});
