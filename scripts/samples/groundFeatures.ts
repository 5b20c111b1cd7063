import { pointsOf, type Point } from "./ground";

/** Things too small to slow a runner, which the map shows and controls stand at. */
export const groundFeatures: Record<"boulders" | "knolls" | "pits" | "hollows" | "buildings", Point[]> = {
  boulders: pointsOf(
    "250,700 520,900 545,930 300,990 610,420 960,600 1010,940 985,965 1240,1300 1400,1560 1430,1590 1760,1130 " +
      "1850,1180 2120,1380 2150,1350 2060,1580 1900,880 2020,450 2050,420 1380,620 150,1540 640,1610 2300,180 560,130",
  ),
  knolls: pointsOf(
    "700,890 730,850 120,880 130,1180 600,1180 1180,1600 1720,1600 1760,1620 1960,1130 2330,1330 1560,480 " +
      "1800,620 780,470 1550,130 2330,420 1340,1270",
  ),
  pits: pointsOf("500,400 1000,1300 2200,720 1880,1610 260,440 1520,380"),
  hollows: pointsOf("380,1470 1830,960 900,560 2330,760 1150,1210 90,660"),
  buildings: pointsOf("1030,335 1005,385 1180,235 1230,225"),
};

/** Each runs with its foot, the lower side, on the right. */
export const crags: Point[][] = [
  pointsOf("545,790 575,815 590,850"),
  pointsOf("1790,1120 1815,1090 1850,1075"),
  pointsOf("1255,1425 1290,1440 1330,1437"),
  pointsOf("1045,850 1060,880 1055,915"),
];
