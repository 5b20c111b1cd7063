import type { OsmFile, OsmNode, OsmWay } from "./readOsm";
import type { StreetKind } from "./streetKinds";
import { areaKindOf, barrierKindOf, type Tags } from "./tags";

export interface Multipolygon {
  /** Undefined for one that is only fenced. */
  readonly kind: StreetKind | undefined;
  readonly tags: Tags;
  /** The nodes of each way. A way that the file lacks has none. */
  readonly outer: readonly (readonly OsmNode[])[];
  readonly holes: readonly (readonly OsmNode[])[];
}

/** `outlines` are the ways that carry the tags of their multipolygon, as was the custom until 2017. */
export function multipolygonsOf({ relations, ways }: OsmFile): {
  multipolygons: Multipolygon[];
  outlines: Set<OsmWay>;
} {
  const outlines = new Set<OsmWay>();
  const multipolygons = relations.flatMap(({ members: listed, tags }): Multipolygon[] => {
    if (tags?.type !== "multipolygon") return [];
    const members = [...new Map(listed.map((member) => [member.id, member])).values()];
    const outerWays = members.flatMap(({ id, isHole }) => (isHole ? [] : (ways.get(id) ?? [])));
    const kinds = outerWays.map((way) => way.tags && areaKindOf(way.tags));
    const isUntagged = Object.keys(tags).length === 1;
    const kind = isUntagged && kinds.every((other) => other === kinds[0]) ? kinds.at(0) : areaKindOf(tags);
    if (!kind && !barrierKindOf(tags)) return [];
    outerWays.forEach((way, index) => kinds[index] === kind && outlines.add(way));
    const nodesOf = (areHoles: boolean): (readonly OsmNode[])[] =>
      members
        .filter(({ isHole }) => isHole === areHoles)
        .map(({ id, nodes }) => (nodes.length > 0 ? nodes : (ways.get(id)?.nodes ?? [])));
    return [{ kind, tags, outer: nodesOf(false), holes: nodesOf(true) }];
  });
  return { multipolygons, outlines };
}
