// event → legs → race
import type { TimeOEvent } from "../../event/event";
import type { JobOptions } from "../../jobs/job";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { covers, isSameGround, noWays, siteOf, type GroundWays, type Site } from "../../legs/groundWays";
import { buildLegTable, legsOnCourse, provisionalLegTable, type MeasuredLegs } from "../../legs/legTable";
import { isSameRace, raceOf, type Race } from "../../rules/race";
import { useEventStore } from "../eventStore";
import { nothingYet, useDerived } from "./derivedStore";

/** Enough for a few steps of undo. */
const mostRemembered = 6;
/** The lines between hundreds of controls on a read map are large. Beyond this only the newest are kept. */
const mostRememberedBytes = 64_000_000;

const job = latestJob();
/** Ways by what they were measured from, the newest first. */
let remembered: readonly { readonly site: Site; readonly ways: GroundWays }[] = [];
/** The last race of each course. Answers are kept by it, so they outlast an edit of another course. */
let lastRaces: ReadonlyMap<string | undefined, Race> = new Map();
/** The legs between all the places of an event, which its courses share. */
let table: { readonly whole: TimeOEvent; readonly legs: MeasuredLegs } | undefined;
let holds = 0;

function steadyRace(fresh: Race): Race {
  const { whole, course } = useEventStore.getState();
  const race = [...lastRaces.values()].find((last) => isSameRace(last, fresh)) ?? fresh;
  const others = [...lastRaces].filter(([other]) => whole.courses?.some(({ name }) => name === other));
  lastRaces = new Map(others).set(course, race);
  return race;
}

function showLegs(ways: GroundWays): void {
  const { whole, event } = useEventStore.getState();
  if (table?.whole !== whole || table.legs.ways !== ways) table = { whole, legs: buildLegTable(whole, ways) };
  const legs = legsOnCourse(table.legs, event);
  const race = steadyRace(raceOf(event, legs));
  useDerived.setState({
    legs: { status: "done", value: legs },
    race: { status: "done", value: { event, legs, race } },
  });
}

/** Works out the legs of the whole event and the race of its open course: at once, unless there is ground to measure. */
export function measureOpenEvent(): void {
  const { whole, event } = useEventStore.getState();
  const site = siteOf(whole);
  const overSameGround = remembered.filter((each) => isSameGround(each.site, site)).map(({ ways }) => ways);
  const known = [...overSameGround, noWays].find((ways) => covers(ways, site));
  job.cancel();
  if (known && holds === 0) return showLegs(known);

  const value = legsOnCourse(provisionalLegTable(whole, overSameGround.at(0) ?? noWays), event);
  useDerived.setState({ legs: { status: "running", value, share: 0 }, race: nothingYet });
  if (holds > 0) return;
  job.start({
    run: (options: JobOptions<number>) => runJob("legs", site, options),
    onProgress: (share) => useDerived.setState({ legs: { status: "running", value, share } }),
    onDone(ways) {
      if (!ways) return;
      const room = Math.max(1, Math.floor(mostRememberedBytes / ways.bends.byteLength));
      remembered = [{ site, ways }, ...remembered].slice(0, Math.min(room, mostRemembered));
      showLegs(ways);
    },
    onFailure: ({ message }) => useDerived.setState({ legs: { status: "failed", value, failure: message } }),
  });
}

/** Until some work that will change every leg is over, the legs are provisional and there is no race. */
export function holdRace(work: Promise<unknown>): void {
  const count = (change: number): void => {
    holds += change;
    measureOpenEvent();
  };
  count(1);
  void Promise.allSettled([work]).then(() => count(-1));
}
