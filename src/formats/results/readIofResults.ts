import type { Element } from "@xmldom/xmldom";
import type { Seconds } from "../../event/event";
import type { OfficialResult, Punch } from "../../event/results";
import { secondsPerDay } from "../../event/times";
import { atLine, child, children, descendants, keyword, textOf } from "../xml/readElements";
import { readXml } from "../xml/readXml";
import type { Found, FoundRunner } from "./found";
import { figureFrom, fullName, statusFrom, timeBetween, timeFrom, timeOnCourse } from "./values";

function timeIn(parent: Element | undefined): Seconds | undefined {
  const time = child(parent, "time");
  return time && atLine(time, () => timeFrom(textOf(time)));
}

/** Version 2 has a <Clock>, and version 3 a date and time in one. */
const clockIn = (result: Element | undefined, name: string): string | undefined =>
  textOf(result, name, "clock") ?? /T([\d:]+)/.exec(textOf(result, name) ?? "")?.[1];

function finishIn(result: Element | undefined): Seconds | undefined {
  const listed = timeIn(result);
  const byClocks = timeBetween(clockIn(result, "starttime"), clockIn(result, "finishtime"));
  // Clocks cannot tell 24:05 from 0:05, and programs write midnight for a time that they do not know.
  const isUnknown = ["starttime", "finishtime"].some((name) => clockIn(result, name) === "00:00:00");
  return isUnknown || (listed ?? 0) >= secondsPerDay ? listed : timeOnCourse(listed, byClocks);
}

function officialIn(result: Element | undefined): OfficialResult {
  const scoreLike = (type: RegExp): number | undefined =>
    figureFrom(textOf(children(result, "score").find((it) => type.test(keyword(it, "type") ?? ""))));
  const [score, points] = [scoreLike(/^(score|final ?score|total|)$/), scoreLike(/^(score ?)?points$/)];
  const penalty = scoreLike(/^penalty/);
  return {
    // Points with no penalty beside them are the score.
    score: score ?? (penalty ? undefined : points),
    points,
    penalty,
    place: figureFrom(textOf(result, "position") ?? textOf(result, "resultposition")),
  };
}

function punchesIn(result: Element | undefined): Punch[] | undefined {
  const splits = children(result, "splittime").flatMap((split) => {
    const [code, status] = [textOf(split, "controlcode"), keyword(split, "status")];
    return code ? { code, status, time: status === "missing" ? undefined : timeIn(split) } : [];
  });
  if (splits.length === 0) return undefined;
  // On a line course a missing punch marks a gap in the run. On a score course it is a control that was left out.
  const times = splits.flatMap(({ status, time }) => (status === "additional" ? [] : (time ?? [])));
  const isLine =
    !child(result, "score") &&
    times.length > 0 &&
    times.every((time, index) => time >= (times[index - 1] ?? 0));
  return splits.filter(({ status }) => isLine || status !== "missing");
}

const statusIn = (result: Element | undefined): FoundRunner["status"] =>
  statusFrom(
    textOf(result, "status") ?? keyword(children(result, "competitorstatus", "teamstatus").at(0), "value"),
  );

function clubIn(entry: Element): string | undefined {
  const club = children(entry, "organisation", "club").at(0);
  return textOf(club, "name") ?? textOf(club, "shortname");
}

/** Of an event with several races, the last. */
const resultIn = (entry: Element): Element | undefined => descendants(entry, "result").at(-1);

function personIn(entry: Element): FoundRunner {
  const name = children(child(entry, "person"), "name", "personname").at(0);
  const result = resultIn(entry);
  return {
    name: fullName(...children(name, "given").map((given) => textOf(given)), textOf(name, "family")),
    club: clubIn(entry),
    course: textOf(result, "course", "name"),
    status: statusIn(result),
    punches: punchesIn(result),
    finishTime: finishIn(result),
    official: officialIn(result),
  };
}

/** Members who start further apart run the legs of a relay. */
const mostStartGap = 120;

function membersIn(team: Element, id: string): FoundRunner[] {
  const name = textOf(team, "name") ?? textOf(team, "teamname");
  const entries = children(team, "teammemberresult", "personresult");
  const starts = entries.flatMap((entry) => timeFrom(clockIn(resultIn(entry), "starttime")) ?? []);
  const isRelay = starts.some((start) => Math.abs(start - starts[0]) > mostStartGap);
  const members = entries.map((entry): FoundRunner => {
    const person = { ...personIn(entry), club: clubIn(entry) ?? clubIn(team) };
    if (isRelay) return person;
    // The team's own figures are with each member in version 3, and with the team in version 2.
    const overall = officialIn(child(resultIn(entry), "overallresult") ?? team);
    const official = { ...person.official, ...(overall.score !== undefined && overall) };
    return {
      ...person,
      official: { ...official, place: overall.place ?? official.place },
      team: { id, name },
    };
  });
  if (entries.some(resultIn)) return members;
  const totals = { status: statusIn(team), finishTime: finishIn(team), official: officialIn(team) };
  return [{ name: name ?? "", club: clubIn(team), ...totals }];
}

/** A result list of IOF XML 3.0 or 2.0.3. */
export function readIofResults(bytes: Uint8Array): Found {
  const { root, notes } = readXml(bytes);
  const runners = children(root, "classresult").flatMap((group, number) => {
    const name = textOf(group, "class", "name") ?? textOf(descendants(group, "classshortname").at(0));
    const teams = children(group, "teamresult").flatMap((team, index) =>
      atLine(team, () => membersIn(team, `${number} ${index}`)),
    );
    // A class lists a course for each race, and of those the last is read.
    const course = textOf(children(group, "course").at(-1), "name");
    return [...children(group, "personresult").map(personIn), ...teams].map((it) => ({
      ...it,
      class: name,
      course: it.course ?? course,
    }));
  });
  const entries = descendants(root, "personresult", "teammemberresult");
  const hasRaces = entries.some((entry) => descendants(entry, "result").length > 1);
  return {
    format: keyword(root, "iofversion") ? "IOF XML 3.0" : "IOF XML 2.0.3",
    runners,
    notes,
    warnings: hasRaces ? ["The list has several races, and only each runner's last was read."] : [],
  };
}
