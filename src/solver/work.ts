/**
 * A job that can be set aside and taken up again. Each yield says how much effort was spent since the last,
 * counted in steps of about a nanosecond. Effort is counted and never timed, so a search takes the same
 * turns on every machine and ends with the same route. A yielded promise is waited for.
 */
export type Work<Result = void> = Generator<number | Promise<unknown>, Result, void>;

/** About a tenth of a millisecond: the effort after which a job should give way. */
export const turn = 100_000;

export const millisecond = 1_000_000;
