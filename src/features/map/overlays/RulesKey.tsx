import type { ReactElement } from "react";
import type { TimeOEvent } from "../../../event/event";
import { CompulsoryMark } from "../../controls/CompulsoryMark";
import { groupInBrief } from "../../controls/groups/useGroups";
import { markedGroups } from "../course/GroupLinks";
import { shortened } from "../course/labelsOf";
import { MapKey } from "./MapKey";

/** More groups than this share one entry. */
const mostNamed = 3;

/** What the marks of compulsory controls and groups mean, where the event has any. */
export function RulesKey({ event }: { readonly event: TimeOEvent }): ReactElement | undefined {
  const hasCompulsory = event.controls.some(({ compulsory }) => compulsory);
  const groups = markedGroups(event);
  if (!hasCompulsory && groups.length === 0) return undefined;
  const entries =
    groups.length > mostNamed
      ? ["Group"]
      : groups.map((group) => `${shortened(group.name)}: ${groupInBrief(group)}`);
  return (
    <MapKey>
      {hasCompulsory && (
        <li>
          <CompulsoryMark /> Compulsory
        </li>
      )}
      {entries.map((entry, index) => (
        <li key={index}>
          <span className="map-key-group" /> {entry}
        </li>
      ))}
    </MapKey>
  );
}
