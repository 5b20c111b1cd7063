export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

export const isProven = (run) => run?.solution?.status === "optimal";

/** A run with no proof counts as the whole time allowed. */
export const secondsToProof = (run, allowed) =>
  isProven(run) ? Math.min(run.secondsToProof ?? run.seconds, allowed) : allowed;

/** How far the bound lies above the route, as a share of the route's score. */
export const gapOf = ({ score, upperBound }) =>
  upperBound === score ? 0 : (upperBound - score) / Math.abs(score);

export const percent = (share, digits = 1) => `${(100 * share).toFixed(digits)}%`;
export const milliseconds = (seconds) => (seconds === undefined ? "-" : (1000 * seconds).toFixed(1));
