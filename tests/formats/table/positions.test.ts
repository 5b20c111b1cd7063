import { expect, test } from "vitest";
import { distance } from "../../../src/geo/distance";
import { answered, read } from "./tables";

const [oslo, santiago] = [
  { lat: 59.903, lng: 10.705 },
  { lat: -33.903, lng: -70.505 },
];

async function positionIn(header, cells, choices = undefined) {
  const { controls, doubts, notes } = await read(`code\t${header}\tpoints\n31\t${cells}\t20`, { choices });
  expect(doubts).toEqual([]);
  expect(notes.filter(({ kind }) => kind === "left-out")).toEqual([]);
  expect(controls[0].points).toBe(20);
  return controls[0].position;
}

test.each([
  ["Coordinates", "59.903, 10.705", oslo],
  ["Coordinate(s)", "59.903, 10.705", oslo],
  ["Latitude(S), Longitude(W)", "33.903, 70.505", santiago],
  ["GPS", "59,903 10,705", oslo],
  ["Where", "(59.9030; 10.7050)", oslo],
  ["Lat/Long", "59°54'10.8\"N 10°42'18\"E", oslo],
  ["Location", "S33 54.180 W070 30.300", santiago],
  ["Position", "33.903S, 70.505W", santiago],
  ["Position", "5954.180,N,01042.300,E", oslo],
  ["Lon, Lat", "10.705, 59.903", oslo],
  ["Coordinates", "150.3, -33.7, 0", { lat: -33.7, lng: 150.3 }],
  ["WKT", "POINT (10.705 59.903)", oslo],
  ["Link", "https://www.google.com/maps/@59.903,10.705,17z", oslo],
  ["x, y", "400, 150", { x: 400, y: 150 }],
  ["UTM", "32V 595380 6641880", { x: 595_380, y: 6_641_880 }],
  ["Grid ref", "SK 352 690", { x: 35_200, y: 69_000 }],
  ["GR", "52690", { x: 5200, y: 69_000 }],
  ["lat deg\tlat min\tlat sec\tlon deg\tlon min\tlon sec", "59\t54\t10.8\t10\t42\t18", oslo],
  ["lat sec\tlon min\tlat deg\tlon deg\tlat min\tlon sec", "10.8\t42.0\t59.0\t10 deg\t54 min\t1.8e1", oslo],
  ["lat\t\tlng\t", "51\t30\t-0\t15", { lat: 51.5, lng: -0.25 }],
  ["Lat (°)\tLat (')\tLon (°)\tLon (')", "-33\t54,18\t-70\t30,3", santiago],
  ["Latitude\t\t\t\tLongitude\t\t\t", "33\t54\t10.8\tS\t70\t30\t18\tW", santiago],
  ["lat\tN/S\tlon\tE/W", "33.903\tS\t70.505\tW", santiago],
  ["lat\tlng", "5954.180\t1042.300", oslo],
  ["lat\tlng", "-3354.18\t-7030.3", santiago],
  ["lat\tlng", "335410.8S\t0703018W", santiago],
  ["lat\tlng", "5130.000\t-0015.000", { lat: 51.5, lng: -0.25 }],
  ["Lat (S)\tLong (W)", "33.903\t70.505", santiago],
  ["Latitude South\tLongitude West", "33.903\t-70.505", santiago],
  ["lat °S\tlon °W", "33°54.18'\t70°30.3'", santiago],
  ["S lat\tW long", "33.903\t70.505", santiago],
  ["deg N\tmin\tdeg E\tmin", "59\t54.18\t10\t42.3", oslo],
  ["S\tE", "33.9\t150.5", { lat: -33.9, lng: 150.5 }],
  ["Lat (N/S)\tLong (E/W)", "59.903\t10.705", oslo],
  ["Lat (d m s)\tLong (d m s)", "59 54 10.8\t10 42 18", oslo],
  ["x\ty (down)", "400\t150", { x: 400, y: -150 }],
])("under %j, %j", async (header, cells, position) => {
  expect(distance(await positionIn(header, cells), position)).toBeLessThan(0.5);
});

test("a second header row gives degrees, minutes and seconds", async () => {
  const { controls } = await read(
    "code,Latitude,,,Longitude,,\n,deg,min,sec,deg,min,sec\n31,59,54,10.8,10,42,18",
  );
  expect(distance(controls[0].position, oslo)).toBeLessThan(0.5);
});

test("without a header, one column of positions is found by its cells", async () => {
  const { controls } = await read("S\t\t59.9000, 10.7000\n31\t20\t59.9030, 10.7050");
  expect(controls).toEqual([{ code: "31", points: 20, position: oslo }]);
});

test("minutes without their degrees are refused", async () => {
  await expect(read("code,lat deg,lat min,lon deg,lon min\nS,59,54,10,42\n31,,54,10,43")).rejects.toThrow(
    'row 3, latitude and longitude: "? 54"',
  );
});

test("a location in words is no position", async () => {
  expect((await read("code,points,location\n31,20,Foot of the crag")).controls).toEqual([
    { code: "31", points: 20 },
  ]);
});

test("a slip in a column of positions is named", async () => {
  const text = "code;gps\nS;59.9, 10.7\n31;59.91, 10.71\n32;59.92";
  await expect(read(text)).rejects.toThrow('row 4, position: "59.92" is not a position');
});

test.each([
  ["lat,lng\nS,595400,104200\n31,595411,104218", "Degrees, minutes and seconds run together", 441],
  ["lat,lng\nS,59900000,10700000\n31,59903000,10705000", "Millionths of a degree", 436],
  ["easting,northing\nS,3450,6780\n31,3520,6900", "Grid references", 1389],
  ["x,y\nS,345,678\n31,352,690", "Grid references", 1389],
  ["x,y\nS,345,678\n31,352,690", "Metres", 14],
  ["lat,lng\nS,595400,104200\n31,595411,104218", "Metres", 21],
])("%j is asked about", async (table, label, metres) => {
  const { starts, controls } = await answered(`code,${table}`, label);
  expect(Math.round(distance(starts[0].position, controls[0].position))).toBe(metres);
});

test.each([
  ["Easting,Northing\nS,995,678\n31,002,690", 1389],
  ["Easting,Northing\nS,995,678\n31,2,690", 1389],
  ["Easting,Northing\nS,345.0,678.0\n31,352.0,690.0", 1389],
  ["Easting (m),Northing (m)\nS,345,678\n31,352,690", 14],
  ["x,y\nS,3600,1\n31,3600,9", 8],
  ["Easting,Northing\nS,0,0\n31,120,50", 130],
  ["Easting,Northing\nS,100,100\n31,400,500", 500],
])("%j needs no question", async (table, metres) => {
  const { starts, controls } = await read(`code,${table}`);
  expect(Math.round(distance(starts[0].position, controls[0].position))).toBe(metres);
});

test("a height is the tree's where the table has an elevation or says what stands there", async () => {
  expect((await read("code,height,ele\n31,25,80")).controls[0].height).toBe(80);
  expect((await read("code,points,natural,height\n31,10,tree,25")).controls[0].height).toBeUndefined();
});
