import { describe, expect, it } from "vitest";
import { InputError } from "../../src/event/InputError";
import { parseLatLng, parseMetres } from "../../src/geo/parseCoordinates";

describe("a latitude and a longitude", () => {
  // 51.125° is 51° 7.5′ or 51° 7′ 30″, and 3.2° is 3° 12′.
  it.each([
    "51.125, -3.2",
    "51.125,-3.2",
    " (51.125\t−3.2)\n",
    "51,125 -3,2",
    "51,125; -3,2",
    "51,125, -3,2",
    "51.125N 3.2W",
    "51.125° n, 3.2° w",
    "N51.125 W3.2",
    "3.2 W 51.125 N",
    "N 51° 07.500 W 003° 12.000",
    "51°7.5'N3°12'W",
    "51°07′30″N 3°12′00″W",
    "51 7 30 N 3 12 0 W",
    "51 7.5 -3 12",
    "51:07:30, -3:12:00",
    "lat: 51.125, lon: -3.2",
    "geo:51.125,-3.2",
    "https://www.openstreetmap.org/#map=15/51.125/-3.2",
    "https://www.google.com/maps/@51.125,-3.2,15z",
  ])("are read from %j", (text) => {
    const { lat, lng } = parseLatLng(text);
    expect(lat).toBeCloseTo(51.125, 9);
    expect(lng).toBeCloseTo(-3.2, 9);
  });

  it("keep the sign of less than a degree", () => {
    expect(parseLatLng("-0 30, 0°15'W")).toEqual({ lat: -0.5, lng: -0.25 });
  });

  it.each([
    "",
    "Taunton",
    "51.1",
    "51N 3N",
    "51°61'N 3°W",
    "-51N 3W",
    "1 2 3",
    "lng 3, lat 51",
    "1 ".repeat(9999),
  ])("are refused with an example, case %#", (text) => {
    expect(() => parseLatLng(text)).toThrow(/such as 51.137/);
  });

  it("are refused off the globe", () => {
    expect(() => parseLatLng("151.2, -33.9")).toThrow(/latitude comes first/);
    expect(() => parseLatLng("10, 181")).toThrow(/at most 180/);
  });
});

describe("metres", () => {
  it.each(["300.5, -150", "300.5 -150", "300,5; -150", "x=300.5 y=-150", "300.5 m, −150 m"])(
    "are read from %j",
    (text) => {
      expect(parseMetres(text)).toEqual({ x: 300.5, y: -150 });
    },
  );

  it("take a lone comma as the separator", () => {
    expect(parseMetres("300,150")).toEqual({ x: 300, y: 150 });
  });

  it.each(["", "300", "1 2 3", "51N 3W"])("are refused for %j", (text) => {
    expect(() => parseMetres(text)).toThrow(InputError);
  });
});
