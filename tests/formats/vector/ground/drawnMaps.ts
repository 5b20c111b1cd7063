import { omapFile, rectangle } from "../../../support/omapFile";
import { onPaper } from "./onPaper";

export const colours = "purple white black lightGrey grey blue brown paving olive green yellow".split(" ");

/** Numbered as in ISSprOM 2019 and ISOM 2017, without names. */
const symbols = [
  { code: "101", colour: "brown", width: 0.21 },
  { code: "301", colour: "blue" },
  { code: "401", colour: "yellow" },
  { code: "410", colour: "green" },
  { code: "411", colour: "green" },
  { code: "501", colour: "paving" },
  { code: "501.1", width: 0.1 },
  { code: "505", width: 0.3 },
  { code: "512", width: 0.25 },
  { code: "515", width: 0.4 },
  { code: "516", width: 0.21 },
  { code: "519", radius: 0.3 },
  { code: "520", colour: "olive" },
  { code: "521", colour: "grey" },
  { code: "522", colour: "lightGrey" },
  { code: "709", colour: "purple" },
];

export const area = (code, ...box) => ({ code, points: rectangle(...box) });

/** From pairs of x and y. */
export const line = (code, ...figures) => ({
  code,
  points: figures.flatMap((x, at) => (at % 2 ? [] : [[x, figures[at + 1]]])),
});

const mapAt =
  (scale) =>
  (objects, { more = [], ground = [area("401", 0, 0, 30, 30)], ...options } = {}) =>
    onPaper(
      omapFile({ scale, colours, symbols: [...symbols, ...more], objects: [...ground, ...objects] }),
      options,
    );

/** Open land 30 mm square, with these objects on it. */
export const [sprint, forest] = [mapAt(4000), mapAt(10_000)];
