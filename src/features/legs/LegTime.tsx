import { Ban, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import { formatDuration } from "../../event/times";
import { legSourceWords, type LegSource } from "../../legs/legSource";
import type { Leg } from "../../legs/legTable";
import "./LegTime.css";

export type SourcedLeg = Leg & { readonly source: LegSource };

export const estimateMarks: Readonly<Record<LegSource, string>> = {
  typed: "",
  results: "•",
  ground: "≈",
  straight: "~",
};

export function legWords({ kind, moved, source }: SourcedLeg): string {
  if (moved) return "typed before a control moved";
  if (source === "results") return "learned from results";
  if (kind === "estimated") return `estimated, ${legSourceWords[source]}`;
  return kind === "none" ? "no time yet" : kind;
}

/** A leg's time. Its shape, and not only its colour, says where the time comes from. */
export function LegTime({ leg }: { readonly leg: SourcedLeg }): ReactElement {
  return (
    <span
      className="leg-time"
      data-kind={leg.moved ? "moved" : leg.source === "results" ? "learned" : leg.kind}
    >
      {leg.moved && <TriangleAlert size={12} aria-hidden />}
      {leg.kind === "closed" && <Ban size={14} aria-hidden />}
      {leg.kind === "none" && <span aria-hidden>–</span>}
      {leg.kind === "estimated" && <span aria-hidden>{estimateMarks[leg.source]}</span>}
      {leg.seconds < Infinity && formatDuration(leg.seconds)}
      <span className="visually-hidden">{legWords(leg)}</span>
    </span>
  );
}
