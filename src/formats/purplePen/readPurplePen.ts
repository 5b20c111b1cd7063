import type { Element } from "@xmldom/xmldom";
import { counted, listInWords } from "../../report/words";
import type { Contents, FileChoices, FoundCourse, Note } from "../import/contents";
import { courseFrom, type Stop } from "../import/courseFrom";
import { paperToGround } from "../import/degreesOrMetres";
import { numberFrom, optionalPoints, scaleFrom } from "../import/fieldValues";
import { settleScale } from "../import/mapScale";
import { leftOut } from "../import/notes";
import { isServiceName } from "../import/placeWords";
import { sortMarks, type Mark } from "../import/sortMarks";
import { atLine, attribute, child, children, keyword, textOf } from "../xml/readElements";

const kinds = new Map<string, Mark["kind"]>([
  ["normal", "control"],
  ["start", "start"],
  ["finish", "finish"],
]);

type MarksById = ReadonlyMap<string | undefined, Mark>;

/** A size is the text of box F. */
function descriptionSymbolsOf(control: Element): Mark["descriptionSymbols"] {
  const columns = children(control, "description").flatMap((box): [string, string][] => {
    const [column = "", reference, size] = [keyword(box, "box"), attribute(box, "iof-2004-ref"), textOf(box)];
    if (reference) return /^[c-h]$/.test(column) ? [[column, reference]] : [];
    return column === "f" && size ? [["size", size]] : [];
  });
  return columns.length > 0 ? Object.fromEntries(columns) : undefined;
}

function readMarks(root: Element, scale: number): MarksById {
  const marks = new Map<string | undefined, Mark>();
  const counts = { start: 0, finish: 0 };
  for (const control of children(root, "control")) {
    const kind = kinds.get(keyword(control, "kind") ?? "normal");
    if (!kind) continue;
    // Starts and finishes have no codes. They get those of Purple Pen's own IOF export.
    const code =
      kind === "control" ? textOf(control, "code") : `${kind === "start" ? "STA" : "FIN"}${++counts[kind]}`;
    const mark = atLine(control, (at): Mark => {
      const location = child(control, "location");
      const [x, y] = ["x", "y"].map((axis) => numberFrom(attribute(location, axis), `${axis} coordinate`));
      const description = textOf(control, "description-text");
      // Purple Pen has no kind for a water drop.
      return {
        at,
        kind: isServiceName(code ?? "") ? undefined : kind,
        code,
        description,
        descriptionSymbols: descriptionSymbolsOf(control),
        position: paperToGround({ x, y }, scale),
      };
    });
    marks.set(keyword(control, "id"), mark);
  }
  return marks;
}

/** A course is a chain of links. Every branch of a fork is followed, and each link only once. */
function readCourses(root: Element, marks: MarksById): FoundCourse[] {
  const links = new Map(children(root, "course-control").map((link) => [keyword(link, "id"), link]));
  const linksFrom = (element: Element): Element[] =>
    children(element, "first", "next", "variation").flatMap(
      (pointer) => links.get(keyword(pointer, "course-control")) ?? [],
    );
  return children(root, "course").map((course, index) => {
    const isScore = keyword(course, "kind") === "score";
    const chain = new Set(linksFrom(course));
    for (const link of chain) for (const next of linksFrom(link)) chain.add(next);
    const stops = [...chain].flatMap((link): Stop[] => {
      const { code, kind } = marks.get(keyword(link, "control")) ?? {};
      const points = isScore ? atLine(link, () => optionalPoints(attribute(link, "points"))) : undefined;
      return code === undefined ? [] : [{ code, kind, points }];
    });
    return courseFrom(textOf(course, "name") ?? `Course ${index + 1}`, isScore, stops);
  });
}

const restrictions = new Map([
  ["out-of-bounds", "out-of-bounds areas"],
  ["dangerous-area", "dangerous areas"],
  ["temporary-construction", "closed areas"],
  ["boundary", "boundaries"],
  ["forbidden-route", "forbidden routes"],
]);

/** What the setter has drawn to say where runners may go, which legs here know nothing of. */
function restrictionNotes(root: Element): Note[] {
  const drawn = new Set(children(root, "special-object").map((object) => keyword(object, "kind")));
  const names = [...restrictions].flatMap(([kind, words]) => (drawn.has(kind) ? words : []));
  if (children(root, "leg").some((leg) => child(leg, "flagging"))) names.push("taped routes");
  if (names.length === 0) return [];
  return [
    leftOut(
      `The file's ${listInWords(names)} are left out. Draw them as terrain, or type the legs that they change.`,
    ),
  ];
}

export function readPurplePen(root: Element, choices: FileChoices): Contents {
  const map = child(root, "event", "map");
  // The scale of the map, not of the print, is the one that positions are in.
  const stated = attribute(map, "scale")?.trim();
  const { scale, notes, doubts } = settleScale(
    stated ? atLine(map ?? root, () => scaleFrom(stated)) : undefined,
    choices,
  );
  const marks = readMarks(root, scale);
  const places = sortMarks([...marks.values()]);
  const others = children(root, "control").length - marks.size;
  const notControls = `Left out ${counted(others, "crossing point")} or map issue point${others === 1 ? "" : "s"}.`;
  return {
    format: "Purple Pen",
    // A bar in the title is a line break.
    name: textOf(root, "event", "title")?.replaceAll("|", " "),
    ...places,
    onPaper: { scale, mapFile: keyword(map ?? root, "kind") === "ocad" ? textOf(map) : undefined },
    courses: readCourses(root, marks),
    doubts,
    notes: [
      ...notes,
      ...(others > 0 ? [leftOut(notControls)] : []),
      ...restrictionNotes(root),
      ...places.notes,
    ],
  };
}
