import { InputError } from "../../event/InputError";
import { counted } from "../../report/words";
import { faultAt } from "../import/faultAt";
import { checkCount, type Found, type FoundRunner } from "./found";
import { figureFrom, statusFrom, timeFrom } from "./values";

/** RouteGadget's own Finnish names: competitors, variants, the codes of courses, and positions in pixels. */
const firstLines = {
  kilpailijat: /^\d+\|\d+\|([^|]*\|){6}[-\d;]*$/,
  hajontakanta: /^\d+\|[^|]*\|[^|_]*(_[^|_]*)+$/,
  sarjojenkoodit: /^\d+\|[^|]+\|[^|]+(\|[^|]*)+$/,
  ratapisteet: /^\d+\|(-?[\d.]+;-?[\d.]+N)+$/,
} as const;
type Kind = keyof typeof firstLines;

export interface RouteGadgetFile {
  readonly name: string;
  readonly kind: Kind | "other";
  readonly text: string;
}

/** A runner who adds a GPS track is listed again, with this much added to their number. */
const firstCopy = 50_000;

/** Its name helps where a file's first line is too short to tell, and for the files that hold nothing of use. */
export function routeGadgetKind(name: string, text: string): RouteGadgetFile["kind"] | undefined {
  const line = /.+/.exec(text.slice(0, 20_000))?.[0].trim() ?? "";
  if (/(sarjat|radat|merkinnat|kommentit)_\d+\.txt$/i.test(name)) return "other";
  if (!/^\d+\|/.test(line)) return undefined;
  const kinds = Object.keys(firstLines) as Kind[];
  return kinds.find((kind) => name.includes(`${kind}_`)) ?? kinds.find((kind) => firstLines[kind].test(line));
}

function linesOf({ text }: RouteGadgetFile): { fields: string[]; number: number }[] {
  const lines = text.split(/\r\n?|\n/).flatMap((line, index) => (line.includes("|") ? { line, index } : []));
  checkCount("runners", lines.length);
  return lines.map(({ line, index }) => ({
    fields: line.split("|").map((it) => it.trim()),
    number: index + 1,
  }));
}

const eventNumberOf = ({ name }: RouteGadgetFile): string | undefined => /_(\d+)\D*$/.exec(name)?.[1];

/** Finds the controls of a variant or a course in the file that belongs with the runners'. */
function controlsFrom(
  kind: Kind,
  runners: RouteGadgetFile,
  files: readonly RouteGadgetFile[],
): (id: string) => string[] {
  const number = eventNumberOf(runners);
  const file = files.find((it) => it.kind === kind && (!number || (eventNumberOf(it) ?? number) === number));
  const codesIn = (fields: string[]): string[] =>
    kind === "hajontakanta"
      ? (fields[2] ?? "").split("_").filter(Boolean)
      : fields.filter(Boolean).slice(2, -1);
  const controls = new Map((file ? linesOf(file) : []).map(({ fields }) => [fields[0], codesIn(fields)]));
  return (id) => {
    const codes = controls.get(id);
    if (codes) return codes;
    if (file) throw new InputError(`This runner's controls are not in ${file.name}.`);
    throw new InputError(`RouteGadget keeps the codes in ${kind}_${number ?? "…"}.txt. Give that file too.`);
  };
}

function runnerIn(fields: string[], codes: readonly string[]): FoundRunner {
  const [, , course, name, , remarks, , , splits] = fields;
  const [, place, status] = remarks.split("#");
  const times = splits
    .replace(/;+$/, "")
    .split(";")
    .map((text) => timeFrom(text));
  // Some variants list the start and the finish too.
  const controls = codes.length === times.length + 1 && /^s/i.test(codes[0]) ? codes.slice(1, -1) : codes;
  // A missing punch is 0, or the time before it once more.
  const timeAt = (index: number): number | undefined =>
    times[index] === times[index - 1] ? undefined : times[index];
  return {
    name,
    class: course,
    status: statusFrom(status),
    punches: controls.map((code, index) => ({ code, time: timeAt(index) })),
    finishTime: times.length > controls.length ? times.at(-1) : undefined,
    official: { place: figureFrom(place) },
  };
}

function readRunners(file: RouteGadgetFile, files: readonly RouteGadgetFile[]): Found {
  const [ofVariant, ofCourse] = (["hajontakanta", "sarjojenkoodit"] as const).map((kind) =>
    controlsFrom(kind, file, files),
  );
  const lines = linesOf(file);
  const own = lines.filter(({ fields }) => !(Number(fields[0]) >= firstCopy));
  let punchCount = 0;
  const runners = own.map(({ fields, number }) =>
    faultAt(`line ${number}`, () => {
      if (fields.length < 9) throw new InputError("The line is cut short.");
      const codes = !fields[8] ? [] : Number(fields[6]) > 0 ? ofVariant(fields[6]) : ofCourse(fields[1]);
      checkCount("punches", (punchCount += codes.length));
      return runnerIn(fields, codes);
    }),
  );
  const copies = lines.length - own.length;
  const notes =
    copies > 0 ? [`Left out ${counted(copies, "GPS route")}, as RouteGadget lists such runners twice.`] : [];
  return { format: "RouteGadget", runners, notes };
}

/** What each file of runners holds, with its name. */
export function readRouteGadget(files: readonly RouteGadgetFile[]): [string, Found][] {
  const lists = files.filter(({ kind }) => kind === "kilpailijat");
  if (files.length > 0 && lists.length === 0) {
    const wanted = `kilpailijat_${eventNumberOf(files[0]) ?? "…"}.txt`;
    throw new InputError(`${files[0].name}: RouteGadget keeps the runners in ${wanted}. Give that file too.`);
  }
  return lists.map((file) => [file.name, faultAt(file.name, () => readRunners(file, files))]);
}
