import type { Review } from "../../insight/review/review";
import type { Derived } from "../../session/derived/derivedStore";
import { bestOf } from "./bestOf";

export interface Status {
  readonly text: string;
  readonly action?: "Stop" | "Go on" | "Search longer" | "Try again";
}

/** How far a review has come, and what can be done about it. */
export function statusOf(
  { status, wasStopped, failure }: Omit<Derived<never>, "value">,
  review: Review,
): Status {
  if (failure !== undefined) return { text: `The review failed. ${failure}`, action: "Try again" };
  if (status === "waiting") return { text: "Waiting for the leg times…" };
  const bests = review.ranking.map((ranked) => bestOf(review, ranked)).filter((best) => best !== "none");
  const proven = bests.filter((best) => best !== "to come" && best.status === "optimal").length;
  const count = `${proven.toLocaleString("en")} of ${bests.length.toLocaleString("en")} proven`;
  if (status === "running") {
    return { text: review.splits ? `Finding best routes: ${count}…` : "Reading the splits…", action: "Stop" };
  }
  if (bests.length === 0) return { text: "" };
  if (proven === bests.length) return { text: "Every best route is proven." };
  if (wasStopped) return { text: review.splits ? `Stopped with ${count}.` : "Stopped.", action: "Go on" };
  return { text: review.splits ? `Best routes: ${count}.` : "The time ran out.", action: "Search longer" };
}
