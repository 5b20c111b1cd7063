import { lakeEvent, lakeGrid } from "./groundEvent";

const order = ["32", "33", "31", "34"];

/** The lake's read ground, with a picture that every page has. */
export const mappedLake = {
  ...lakeEvent,
  map: { name: "Mill Tarn 2025.png", sheets: [{ image: "sample:club-night", corners: lakeGrid.corners }] },
};

/** Eight runners of spread speeds, who all run the same way round it. */
export const lakeRunners = Array.from({ length: 8 }, (_, runner) => {
  const [finishTime, ...times] = [1180, 170, 430, 620, 930].map((time) =>
    Math.round(time * (0.8 + 0.06 * runner)),
  );
  const punches = order.map((code, at) => ({ code, time: times[at] }));
  return { name: `Runner ${runner + 1}`, status: "finished", punches, finishTime };
});
