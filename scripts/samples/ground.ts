import { randomLcg } from "d3-random";

/** Metres east and north of the map's bottom left corner. */
export type Point = [x: number, y: number];

export type AreaKind = "lake" | "marsh" | "field" | "rough-open" | "slow-forest" | "thicket";
export type LineKind = "road" | "track" | "path" | "fence" | "stream";

export interface GroundShape {
  readonly kind: AreaKind | LineKind;
  readonly points: Point[];
}

export const mapSize = { width: 2400, height: 1700 };

const random = randomLcg(0.31);
const spread = (reach: number): number => (random() * 2 - 1) * reach;

/** Reads "x,y x,y", which keeps a shape on one line. */
export function pointsOf(text: string): Point[] {
  return text.split(" ").map((pair) => pair.split(",").map(Number) as Point);
}

/** A line that strays between its given points but passes through each, so that junctions meet. */
function winding(kind: LineKind, text: string, stray = 0.1): GroundShape {
  const points = pointsOf(text).flatMap(([x, y], index, all): Point[] => {
    if (index === 0) return [[x, y]];
    const [east, north] = [x - all[index - 1][0], y - all[index - 1][1]];
    const aside = spread(stray);
    return [
      [Math.round(x - east / 2 - north * aside), Math.round(y - north / 2 + east * aside)],
      [x, y],
    ];
  });
  return { kind, points };
}

/** A ragged oval, turned anticlockwise by `degrees`. */
function patch(kind: AreaKind, [x, y]: Point, length: number, breadth: number, degrees: number): GroundShape {
  const turn = (degrees * Math.PI) / 180;
  const corners = Math.round(9 + length / 22);
  const lobes = [spread(Math.PI), spread(Math.PI)];
  const points = Array.from({ length: corners }, (_, corner): Point => {
    const angle = (2 * Math.PI * corner) / corners;
    const reach =
      1 + 0.2 * Math.sin(3 * angle + lobes[0]) + 0.13 * Math.sin(5 * angle + lobes[1]) + spread(0.17);
    const [along, across] = [(Math.cos(angle) * reach * length) / 2, (Math.sin(angle) * reach * breadth) / 2];
    return [
      Math.round(x + along * Math.cos(turn) - across * Math.sin(turn)),
      Math.round(y + along * Math.sin(turn) + across * Math.cos(turn)),
    ];
  });
  return { kind, points };
}

export const lake: GroundShape = {
  kind: "lake",
  points: pointsOf(
    "1130,1040 1175,1078 1250,1085 1310,1050 1365,1048 1420,1062 1480,1025 1515,965 1575,930 1620,875 " +
      "1615,825 1560,808 1490,822 1440,805 1385,828 1372,885 1335,925 1285,915 1225,925 1195,975 1145,995",
  ),
};

export const streams: GroundShape[] = [
  winding("stream", "330,1700 420,1560 560,1440 680,1330 830,1270 940,1180 1040,1120 1130,1040", 0.16),
  winding("stream", "1615,825 1720,770 1850,750 1960,660 2100,630 2250,540 2400,520", 0.16),
  winding("stream", "1800,1380 1720,1270 1610,1200 1560,1100 1480,1025", 0.14),
];

/** What a runner meets on the club night's ground. Later shapes lie on top. */
export const ground: GroundShape[] = [
  patch("slow-forest", [270, 1330], 430, 240, 35),
  patch("slow-forest", [900, 1540], 420, 190, -10),
  patch("slow-forest", [2060, 870], 440, 210, -20),
  patch("slow-forest", [640, 590], 330, 170, -25),
  patch("slow-forest", [1470, 1290], 260, 150, 60),
  patch("slow-forest", [1900, 130], 520, 150, 5),
  patch("slow-forest", [250, 110], 380, 150, 10),
  patch("slow-forest", [1130, 830], 200, 110, 70),
  patch("slow-forest", [2250, 1560], 280, 160, -35),
  patch("thicket", [240, 1310], 200, 100, 40),
  patch("thicket", [960, 1545], 190, 85, -15),
  patch("thicket", [2110, 860], 210, 90, -25),
  patch("thicket", [600, 600], 130, 70, -20),
  patch("thicket", [1530, 610], 130, 65, 20),
  patch("thicket", [1980, 125], 210, 70, 0),
  patch("thicket", [740, 1110], 120, 60, -40),
  patch("rough-open", [1960, 1290], 380, 200, -30),
  patch("rough-open", [350, 880], 270, 170, 60),
  patch("rough-open", [1290, 1520], 210, 110, 20),
  patch("rough-open", [1830, 480], 230, 110, -15),
  patch("rough-open", [690, 1335], 340, 170, -35),
  patch("field", [905, 850], 90, 55, 30),
  patch("field", [2180, 1060], 100, 60, 70),
  {
    kind: "field",
    points: pointsOf(
      "862,250 970,274 1080,288 1230,296 1380,308 1440,305 1452,450 1250,505 1130,520 1000,490 880,420",
    ),
  },
  {
    kind: "field",
    points: pointsOf("905,110 862,250 970,274 1080,288 1230,296 1330,305 1345,170 1290,95 1100,70"),
  },
  patch("marsh", [680, 1335], 260, 110, -35),
  patch("marsh", [1075, 1085], 150, 90, -40),
  patch("marsh", [1990, 655], 230, 90, -22),
  patch("marsh", [150, 395], 150, 60, -5),
  patch("marsh", [1660, 1560], 110, 55, 60),
  lake,
  ...streams,
  winding("path", "1130,640 1290,730 1480,730 1650,700 1720,770 1730,900 1660,1060 1610,1200 1560,1400"),
  winding("path", "820,730 800,900 870,1050 940,1180 1080,1290 1130,1400"),
  winding("path", "1080,1290 1250,1190 1440,1160 1660,1060"),
  winding("path", "480,1080 330,1090 160,1040 0,1080"),
  winding("path", "820,730 660,780 500,690 380,500 400,290"),
  winding("path", "1650,700 1680,540 1640,400 1700,275"),
  winding("path", "1730,900 1900,1020 2080,1090 2200,1230"),
  winding("path", "1560,1400 1590,1560 1540,1700"),
  winding("path", "480,1080 650,1000 800,900"),
  winding("track", "1080,288 1110,460 1130,640 980,700 820,730", 0.04),
  winding("track", "0,760 170,740 380,500", 0.06),
  winding(
    "track",
    "480,1080 470,1270 560,1440 760,1460 950,1400 1130,1400 1350,1380 1560,1400 1800,1500 2030,1450 2200,1230 2340,950 2310,720 2250,540 2180,330",
    0.09,
  ),
  winding("road", "0,350 400,290 720,240 1080,288 1380,308 1700,275 2180,330 2400,300", 0.02),
  { kind: "fence", points: pointsOf("1130,520 1250,505 1452,450 1441,320") },
];
