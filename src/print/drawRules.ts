import type { Control, Place, TimeOEvent } from "../event/event";
import type { TimeStyle } from "../event/times";
import { timesOf, windowsInOrder } from "../report/controlWords";
import {
  controlsByCode,
  groupMarks,
  groupsForRunners,
  groupsInBrief,
  rulesForRunners,
} from "../report/sheetWords";
import { inks } from "./page/inks";
import type { Pages } from "./page/Pages";
import { Table, type Column } from "./page/Table";
import type { SheetOrder } from "./SheetOrder";

type Row = Partial<Record<"code" | "points" | "window" | "rule" | "description", string>>;

/** Room for the usual rules, so that no page ends among them. */
const rulesHeight = 50;
const blockGap = 6;
const roomy = { size: 3.4, rowHeight: 5.7 };
const compactSize = 2.7;
/** Letters that half of an upright page has room for. */
const shortDescription = 24;

const columns: Column<Row>[] = [
  { title: "Control", text: ({ code = "" }) => code, style: { isBold: true, ink: inks.purple } },
  { title: "Points", text: ({ points = "" }) => points, style: { align: "right" } },
  { title: "Window", text: ({ window = "" }) => window },
  { title: "Rule", text: ({ rule = "" }) => rule, style: { isBold: true } },
  { title: "Description", text: ({ description = "" }) => description },
];

/** Two blocks, then smaller type, keep the controls on the back of the map for as long as they can. */
function tableLayout(
  rows: readonly Row[],
  { body, room }: Pages,
): { blocks: number; width: number; size: number } {
  const fitsIn = (blocks: number): boolean => (Math.ceil(rows.length / blocks) + 1) * roomy.rowHeight < room;
  const longest = (cell: keyof Row): number => Math.max(0, ...rows.map((row) => row[cell]?.length ?? 0));
  const canSplit = body.width > body.height || longest("description") + longest("rule") <= shortDescription;
  const blocks = !fitsIn(1) && canSplit ? 2 : 1;
  const width = (body.width - (blocks - 1) * blockGap) / blocks;
  return { blocks, width, size: fitsIn(blocks) ? roomy.size : compactSize };
}

/** A row for each window. Each has the code, as a page may end between them. */
function rowsOf(control: Control, marks: readonly string[], style: TimeStyle): Row[] {
  const { code, compulsory, description } = control;
  const rule = [compulsory && "Compulsory", groupsInBrief(marks)].filter(Boolean).join(" · ");
  return windowsInOrder(control).map((window, index, { length }) => {
    const [points, times] = [String(window.points), timesOf(window, style) || (length > 1 ? "any time" : "")];
    return index === 0
      ? { code, points, window: times, rule, description }
      : { code, points, window: `or ${times}` };
  });
}

function controlRows(event: TimeOEvent, style: TimeStyle): Row[] {
  const described = (code: string, place?: Place): Row[] =>
    place?.description ? [{ code, description: place.description }] : [];
  const marks = groupMarks(event);
  return [
    ...described("Start", event.start),
    ...controlsByCode(event).flatMap((control) => rowsOf(control, marks.get(control.code) ?? [], style)),
    ...described("Finish", event.finish),
  ];
}

/** All that a score is worked out from: the rules, the groups, and every control with every window. */
export function drawRules(
  pages: Pages,
  { event, course, timeStyle }: Pick<SheetOrder, "event" | "course" | "timeStyle">,
  warnings: readonly string[] = [],
): void {
  pages.section("Rules", rulesHeight);
  for (const rule of rulesForRunners(event, timeStyle, course)) pages.paragraph(rule);
  for (const warning of warnings) pages.paragraph(warning, { size: 3.4, isBold: true });

  const groups = groupsForRunners(event);
  if (groups.length > 0) pages.section("Groups");
  for (const group of groups) pages.paragraph(group);

  const rows = controlRows(event, timeStyle);
  if (rows.length > 0) pages.section("Controls");
  const { blocks, ...look } = tableLayout(rows, pages);
  new Table(pages.lettering, { columns, rows }, look).flow(pages, blocks);
}
