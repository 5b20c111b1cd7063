import { X } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { withCorrections } from "../../event/edits/groundSymbolEdits";
import type { GroundGrid, GroundSymbol, MapGround } from "../../event/ground";
import { useEventStore } from "../../session/eventStore";
import { IconButton } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { missingPictureNote, usePictureAddresses } from "../map/ground/pictureAddresses";
import { Doubts } from "./Doubts";
import { pickSymbol, showClasses, symbolNoun, useGroundStore } from "./groundStore";
import { Legend, type LegendProps } from "./Legend";
import { MeaningSelect } from "./MeaningSelect";
import { SymbolPictures, SymbolSwatch } from "./Swatch";
import { useGroundView } from "./useGroundView";
import { useSymbolPictures } from "./useSymbolPictures";

const collator = new Intl.Collator("en", { numeric: true });
const byNumber = (one: GroundSymbol, other: GroundSymbol): number => collator.compare(one.name, other.name);

function LayerSettings(): ReactElement {
  const isShown = useGroundStore((state) => state.isShown);
  const percent = useGroundStore((state) => Math.round(100 * state.opacity));
  return (
    <div className="ground-row">
      <Choice
        type="checkbox"
        label="Show on the map"
        checked={isShown}
        onChange={() => showClasses({ isShown: !isShown })}
      />
      <input
        type="range"
        aria-label="Opacity of the ground"
        aria-valuetext={`${percent}%`}
        min={10}
        max={100}
        step={5}
        value={percent}
        onChange={({ target }) => showClasses({ opacity: target.valueAsNumber / 100, isShown: true })}
      />
    </div>
  );
}

function CorrectionProgress(): ReactElement | undefined {
  const share = useGroundStore(({ reading }) => (reading?.isCorrection ? reading.share : undefined));
  if (share === undefined) return undefined;
  return <progress aria-label="Reading the map with your correction" value={share || undefined} />;
}

/** Why the symbols cannot be changed, if they cannot. */
function useLock({ readFrom }: MapGround): string | undefined {
  const map = useEventStore((state) => state.event.map);
  usePictureAddresses();
  if (readFrom !== "symbols") return undefined;
  const cause = map?.sheets.at(0)?.paper ? missingPictureNote(map) : "The event no longer has that file.";
  return cause && `A symbol can be changed only with the map’s file, which is then read again. ${cause}`;
}

/** A picture's reading names colours and patterns that no cell has. Those are left out. */
function PictureLegend({
  grid,
  symbols,
  ...rest
}: LegendProps & { grid: GroundGrid }): ReactElement | undefined {
  const breadths = useGroundView(grid)?.survey.breadths;
  return breadths && <Legend symbols={symbols.filter((_, index) => breadths[index] > 0)} {...rest} />;
}

/** The legend, under the symbol that was picked in it or on the map. That stays in view as the legend scrolls. */
export function Corrections({ ground: kept }: { readonly ground: MapGround }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  // A correction shows at once, though the event gets it only with its reading.
  const changes = useGroundStore((state) => state.reading?.changes);
  const ground = useMemo(() => (changes ? withCorrections(kept, changes) : kept), [kept, changes]);
  const pictures = useSymbolPictures(ground);
  const lock = useLock(ground);
  const pickedName = useGroundStore((state) => state.picked?.name);
  const picked = ground.symbols.find(({ name }) => name === pickedName);
  const pictureGrid = ground.readFrom ? undefined : ground.grid;
  const noun = symbolNoun(ground);
  const find = (selector: string): HTMLElement | null | undefined => box.current?.querySelector(selector);

  useEffect(() => {
    if (pickedName) box.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [pickedName]);

  function done(): void {
    const chip = find('.ground-symbol[aria-pressed="true"]');
    (chip?.closest("details:not([open])")?.querySelector("summary") ?? chip)?.focus({ preventScroll: true });
    useGroundStore.setState({ picked: undefined, pointed: undefined });
  }

  function onPick(name: string): void {
    flushSync(() => pickSymbol(name));
    find(".ground-picked :is(select, button)")?.focus({ preventScroll: true });
  }

  // A map's own symbols come in the order of their cells, which a correction may change.
  const symbols = ground.readFrom ? ground.symbols.toSorted(byNumber) : ground.symbols;
  const legend = { ground, symbols, onPick };
  return (
    <SymbolPictures value={pictures}>
      <div ref={box}>
        <div
          className="ground-picked"
          role="group"
          aria-label={`Picked ${noun}`}
          data-picked={picked ? "" : undefined}
          onKeyDown={({ key }) => key === "Escape" && done()}
        >
          <p aria-live="polite">
            {picked && <SymbolSwatch symbol={picked} />}
            {picked ? (
              <strong title={picked.name}>{picked.name}</strong>
            ) : (
              `Is a ${noun} misread? Click it on the map or below.`
            )}
          </p>
          {picked && (
            <>
              <MeaningSelect label="What it is" symbol={picked} kind={ground} isLocked={!!lock} />
              <IconButton label="Done" icon={X} onClick={done} />
            </>
          )}
          <CorrectionProgress />
        </div>
        {lock && <Caution>{lock}</Caution>}
        <LayerSettings />
        {ground.streets && <p className="small-print">What runners may not use is shown in grey.</p>}
        <Doubts kind={ground} symbols={symbols} isLocked={!!lock} />
        {pictureGrid ? <PictureLegend grid={pictureGrid} {...legend} /> : <Legend {...legend} />}
      </div>
    </SymbolPictures>
  );
}
