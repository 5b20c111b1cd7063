import { useId, useMemo, useState, type ReactElement } from "react";
import { findRunners, mostRunners, withToggled, type LineUp } from "../../../insight/present/lineUp";
import type { RankedRunner } from "../../../insight/review/review";
import { standingInWords } from "../../../report/reviewWords";
import { counted } from "../../../report/words";
import { Button } from "../../../ui/kit/Button";
import { Choice } from "../../../ui/kit/Choice";
import { Dialog } from "../../../ui/kit/Dialog";
import { Labelled } from "../../../ui/kit/Field";
import { Select } from "../../../ui/kit/Select";

/** A longer list gets a search. */
const mostAtAGlance = 10;
/** Thousands of lines would slow every key, and nobody scrolls through them. */
const mostListed = 200;

interface ChooseRunnersProps {
  readonly ranking: readonly RankedRunner[];
  readonly lineUp: LineUp;
  /** Those at whose pace the best route can run, and the one at whose it does. */
  readonly pacers: readonly RankedRunner[];
  readonly pacer: RankedRunner | undefined;
  readonly onChange: (lineUp: LineUp) => void;
  readonly onClose: () => void;
}

function hintOf({ result, run, standing, place }: RankedRunner): string {
  const outcome = run
    ? [place ? `Place ${place}` : standingInWords(standing), counted(run.score, "point")]
    : ["No punches"];
  return [...outcome, result.class, result.club].filter(Boolean).join(" · ");
}

export function ChooseRunners(props: ChooseRunnersProps): ReactElement {
  const { ranking, lineUp, pacers, pacer, onChange, onClose } = props;
  const id = useId();
  const [search, setSearch] = useState("");
  const found = useMemo(() => findRunners(ranking, search), [ranking, search]);
  const isChosen = ({ runner }: RankedRunner): boolean => lineUp.lanes.includes(runner);
  // The chosen are listed however far down they came, so that they can be taken out.
  const listed = found.filter((ranked, index) => index < mostListed || isChosen(ranked));
  const count = ranking.filter(isChosen).length;

  return (
    <Dialog
      title="Choose runners"
      description={
        count < mostRunners
          ? `${count} chosen, of at most ${mostRunners}.`
          : `${count} chosen, which is the most.`
      }
      onClose={onClose}
      actions={
        <>
          <Button onClick={() => onChange({ lanes: [] })}>Clear</Button>
          <Button look="primary" onClick={onClose}>
            Done
          </Button>
        </>
      }
    >
      {ranking.length > mostAtAGlance && (
        <Labelled id={id} label="Find a name, club or class">
          <input
            id={id}
            type="search"
            autoComplete="off"
            data-autofocus
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </Labelled>
      )}
      <div
        className="replay-choices"
        role="group"
        aria-label="Runners"
        data-long={ranking.length > mostAtAGlance || undefined}
      >
        {listed.map((ranked) => (
          <Choice
            key={ranked.runner}
            type="checkbox"
            label={ranked.result.name}
            hint={hintOf(ranked)}
            checked={isChosen(ranked)}
            disabled={!ranked.run || (count === mostRunners && !isChosen(ranked))}
            onChange={() => onChange(withToggled(lineUp, ranked.runner))}
          />
        ))}
        {found.length === 0 && <p className="muted">Nobody matches. Try fewer letters.</p>}
        {found.length > listed.length && (
          <p className="muted">And {found.length - listed.length} more. Search to find them.</p>
        )}
      </div>
      {pacer && (
        <Select
          label="The best route runs at the pace of"
          options={pacers.map(({ runner, result }) => [runner, result.name] as const)}
          value={pacer.runner}
          onPick={(runner) => onChange({ ...lineUp, pacer: runner })}
        />
      )}
    </Dialog>
  );
}
