/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The least of the values that `share` of them do not exceed. */
export const quantile = (values: readonly number[], share: number): number =>
  Float64Array.from(values).sort()[Math.ceil(share * values.length) - 1];

/** The standard deviation of values around 0, as the middle half of them shows it. */
export const scatterOf = (values: readonly number[]): number => 1.483 * median(values.map(Math.abs));

/** About the scatter of one runner's leg, as a logarithm. */
const ordinaryMiss = 0.1;

/** Half as long again as usual is a mistake or a rest. */
const plainMistake = 0.4;

/** Of logarithms of times: their mean without the plain mistakes, in which no miss counts as more than ordinary. */
export function steadyMean(all: readonly number[]): number {
  const slowest = median(all) + plainMistake;
  const values = all.filter((value) => value <= slowest);
  const middle = median(values);
  const pull = values.reduce(
    (sum, value) => sum + Math.max(-ordinaryMiss, Math.min(ordinaryMiss, value - middle)),
    0,
  );
  return middle + pull / values.length;
}

/** The mean settles within this many. */
const weighingRounds = 3;

/** The same where some values are surer than others. */
export function weighedMean(values: readonly number[], weights: readonly number[]): number {
  let mean = steadyMean(values);
  const slowest = mean + plainMistake;
  for (let round = 0; round < weighingRounds; round++) {
    let [pull, total] = [0, 0];
    values.forEach((value, index) => {
      if (value > slowest) return;
      const weight = weights[index] * Math.min(1, ordinaryMiss / Math.abs(value - mean));
      [pull, total] = [pull + weight * (value - mean), total + weight];
    });
    mean += pull / total;
  }
  return mean;
}
