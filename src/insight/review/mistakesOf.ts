import type { RunLeg } from "./review";

/** The worst first. */
export const mistakesOf = (legs: readonly RunLeg[]): RunLeg[] =>
  legs.filter(({ isMistake }) => isMistake).sort((one, other) => (other.lost ?? 0) - (one.lost ?? 0));
