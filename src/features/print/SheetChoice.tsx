import type { ReactElement } from "react";
import { Choice } from "../../ui/kit/Choice";
import type { PrintRoutes } from "./printRoutes";
import { changePrintSettings, usePrintStore, type SheetKind } from "./printStore";

export function SheetChoice({ routes }: { readonly routes: PrintRoutes }): ReactElement {
  const chosen = usePrintStore((settings) => settings.sheet);
  const { best, card, whyNoBest } = routes;
  const proof = best?.solution.status === "optimal" ? "" : " It is not proven best, and the sheet says so.";
  const sheets: { sheet: SheetKind; label: string; hint: string }[] = [
    {
      sheet: "competitor",
      label: "Competitor's map",
      hint: "The course on the front, the rules and the controls on the back.",
    },
    {
      sheet: "answer",
      label: "Answer sheet",
      hint: best ? `The best route on the map, in a table and on the timeline.${proof}` : whyNoBest,
    },
    {
      sheet: "card",
      label: "Pocket card",
      hint: card
        ? `${card.route === best?.solution ? "The best route" : "Your plan"} with its times, to cut out and carry.`
        : `${whyNoBest} Draw a plan under Plan to print it.`,
    },
  ];
  return (
    <div role="radiogroup" aria-label="Sheet" className="print-sheets">
      {sheets.map(({ sheet, ...words }) => (
        <Choice
          key={sheet}
          type="radio"
          name="sheet"
          checked={sheet === chosen}
          onChange={() => changePrintSettings({ sheet })}
          {...words}
        />
      ))}
    </div>
  );
}
