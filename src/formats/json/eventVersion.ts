// Release 1 ignores fields that it does not know, so whatever would make its answer wrong needs version 2.
import type { Group, TimeOEvent } from "../../event/event";
import { changesScore } from "../../event/groups";
import { isJsonObject, objectOf } from "./parseJson";

type Fields = Record<string, unknown>;
type Scored = Pick<TimeOEvent, "rules" | "controls" | "groups" | "courses">;

export function versionOf(event: Scored & { readonly ground?: object; readonly learned?: object }): 1 | 2 {
  const { rules, controls, groups, courses, ground, learned } = event;
  const needs = [
    controls.some(({ windows, compulsory }) => windows ?? compulsory),
    groups?.some(changesScore),
    rules.earlyBonusPerMinute,
    rules.neverNegative,
    courses?.length,
    ground,
    learned,
  ];
  return needs.some(Boolean) ? 2 : 1;
}

/**
 * What an event of version 1 has in place of the later rules. Those that are switched off are left out, or they would
 * come back as unknown fields. Groups that change no score go by a name of their own, as "groups" may be a user's.
 */
export function scoringInVersion1({ rules, controls, groups }: Scored): Fields {
  return {
    rules: { ...rules, earlyBonusPerMinute: undefined, neverNegative: undefined },
    controls: controls.map((control) => ({ ...control, compulsory: undefined })),
    groups: undefined,
    courses: undefined,
    ...(groups?.length && { plainGroups: groups }),
  };
}

function isPlainGroup(json: unknown): json is Group {
  if (!isJsonObject(json) || typeof json.name !== "string" || !Array.isArray(json.controls)) return false;
  return !changesScore(json as unknown as Group);
}

/** Release 1 keeps the groups as they are while it deletes and renames controls, so a code may have gone. */
export function withPlainGroups(fields: Fields, onNote: (note: string) => void): Fields {
  const { plainGroups, ...others } = fields;
  if (!Array.isArray(plainGroups) || plainGroups.length === 0 || !plainGroups.every(isPlainGroup))
    return fields;
  const codes = new Set(Array.isArray(fields.controls) ? fields.controls.map((it) => objectOf(it).code) : []);
  const groups = plainGroups.flatMap((group) => {
    const controls = group.controls.filter((code) => codes.has(code));
    if (controls.length < group.controls.length)
      onNote(`Group ${group.name} has lost the controls that the event no longer has.`);
    return controls.length > 0 ? [{ ...group, controls }] : [];
  });
  return { ...others, groups };
}
