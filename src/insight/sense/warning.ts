/** Something implausible in an event. It is a doubt, and never stops anything. */
export interface Warning {
  readonly kind:
    | "far-places"
    | "tiny-area"
    | "wide-area"
    | "shared-spots"
    | "fast-legs"
    | "slow-legs"
    | "long-legs"
    | "linked-ground"
    | "no-leg"
    | "unreached"
    | "no-way-back"
    | "barred-off"
    | "outside-streets"
    | "far-from-streets"
    | "walled-in"
    | "out-of-reach"
    | "late-windows"
    | "early-windows"
    | "no-points"
    | "all-compulsory"
    | "late-compulsory"
    | "lone-bonus"
    | "huge-bonus"
    | "tight-cap"
    | "odd-pace"
    | "late-route";
  /** What looks wrong, and where. */
  readonly text: string;
  /** The likely cause, or what to do. */
  readonly advice: string;
  /** The part of the event to look at. "event" is the rules and the runner. */
  readonly part: "controls" | "legs" | "event";
  /** The places to look at. Empty where it is about the whole event. */
  readonly codes: readonly string[];
  /** The one leg to look at first. */
  readonly leg?: { readonly from: string; readonly to: string };
}

/** In the unit that suits its size. */
export function lengthInWords(metres: number): string {
  if (metres < 1) return "less than 1 m";
  if (metres < 1000) return `${Math.round(metres)} m`;
  return `${(metres / 1000).toLocaleString("en", { maximumFractionDigits: metres < 10_000 ? 1 : 0 })} km`;
}
