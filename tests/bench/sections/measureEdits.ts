import { clubSuite, distance, legTable, random } from "../../support/cases";
import { geometricMean, milliseconds, secondsToProof } from "../report/figures";
import { startTable } from "../report/startTable";
import { raceOfJson } from "../trial/Trials";

/** The pace of the club generator. */
const secondsPerMetre = 0.42;

/** Moves any one control by 30 to 150 m. Its legs change by the time that the change in distance takes. */
function withControlMoved(event, draw) {
  const moved = event.controls[draw.int(0, event.controls.length - 1)];
  const [metres, angle] = [draw.int(30, 150), 2 * Math.PI * draw.next()];
  const position = {
    x: moved.position.x + metres * Math.cos(angle),
    y: moved.position.y + metres * Math.sin(angle),
  };
  const positionOf = (place) => (place === moved ? position : place.position);
  const legs = legTable([event.start, ...event.controls], (from, to) => {
    const further = distance(positionOf(from), positionOf(to)) - distance(from.position, to.position);
    return Math.max(1, event.legs[from.code][to.code] + Math.round(secondsPerMetre * further));
  });
  const controls = event.controls.map((control) => ({ ...control, position: positionOf(control) }));
  return { ...event, name: `${event.name} with ${moved.code} moved`, controls, legs };
}

/** The time to a proof after a move, going on from the solved event and starting from nothing. */
export async function measureEdits(trials, { filter, quick, seconds, seeds }) {
  const length = quick ? 2 : 8;
  const title = `Edits. Times to proof, as geometric means of ${length} moves of one control.`;
  const printRow = startTable(title, ["event", "cold ms", "warm ms", "warm/cold", "worst"]);
  const events = clubSuite(seeds).filter(({ name, controls }) => controls.length === 30 && filter.test(name));
  const rows = [];
  for (const event of events) {
    const draw = random(event.legs.S[31]);
    const edited = Array.from({ length }, () => withControlMoved(event, draw));
    const input = { race: raceOfJson(event), editedRaces: edited.map(raceOfJson), seconds };
    const { edits, failure } = await trials.run("edits", input, 3 * length * seconds);
    if (failure) {
      trials.fault(event.name, failure);
      continue;
    }
    const moves = edits.map(({ cold, warm }) => ({
      cold: secondsToProof(cold, seconds),
      warm: secondsToProof(warm, seconds),
    }));
    const [cold, warm] = ["cold", "warm"].map((start) => geometricMean(moves.map((move) => move[start])));
    const worst = Math.max(...moves.map((move) => move.warm / move.cold));
    printRow([
      event.name,
      milliseconds(cold),
      milliseconds(warm),
      (warm / cold).toFixed(2),
      worst.toFixed(2),
    ]);
    edits.forEach((edit, index) =>
      trials.check(edited[index], { cold: edit.cold.solution, warm: edit.warm.solution }),
    );
    rows.push({ name: event.name, moves });
  }
  return rows;
}
