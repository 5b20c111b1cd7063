import { counted } from "../../report/words";
import { commaList } from "../import/notes";

interface RemarkWords {
  /** The name of their group, where a file has too many groups to show each. */
  readonly label: string;
  readonly note: (shapes: string) => string;
}

/** What the user should know of a guess. */
export const remarks = {
  hidden: { label: "Hidden in the file", note: (shapes) => `Left out ${shapes} hidden in the file` },
  offGround: {
    label: "Above or below the ground",
    note: (shapes) => `Left out ${shapes} above or below the ground, where runners can pass`,
  },
  closed: {
    label: "Private, closed or indoors",
    note: (shapes) => `Left out ${shapes} of ways that are private, closed to runners or indoors`,
  },
  crossing: {
    label: "Paths on bridges or in tunnels",
    note: (shapes) =>
      `Took ${shapes} on bridges or in tunnels for paths. A route can join a path anywhere, so leave out long ones`,
  },
  layered: {
    label: "With a layer",
    note: (shapes) => `Took ${shapes} with a layer, but no bridge or tunnel, to be on the ground`,
  },
} satisfies Record<string, RemarkWords>;

export type Remark = keyof typeof remarks;

/** One note for each kind of remark, which names the shapes that it is about. */
export function remarkNotes(
  shapes: readonly { readonly name: string; readonly remark?: Remark }[],
): string[] {
  return Object.entries(remarks).flatMap(([remark, { note }]) => {
    const names = shapes.filter((shape) => shape.remark === remark).map(({ name }) => name);
    if (names.length === 0) return [];
    return `${note(counted(names.length, "shape"))}: ${commaList([...new Set(names)].map((name) => `“${name}”`))}.`;
  });
}
