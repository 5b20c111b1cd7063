import { useMemo, useState, type ReactElement } from "react";
import type { RankedRunner, Review } from "../../../insight/review/review";
import { Button } from "../../../ui/kit/Button";
import { Choice } from "../../../ui/kit/Choice";
import { Select } from "../../../ui/kit/Select";
import { changeFilter, noFilter, openRunner, useResultsStore } from "../resultsStore";
import { TotalsOnly } from "../TotalsOnly";
import { classesOf } from "./filterRanking";
import { RankingTable } from "./RankingTable";
import "./Ranking.css";

interface RankingProps {
  readonly review: Review;
  /** Those that the filter lets through. */
  readonly lines: readonly RankedRunner[];
  /** The runner whose line takes the focus. */
  readonly returnTo: number | undefined;
}

function Filters({ review: { ranking }, lines }: Omit<RankingProps, "returnTo">): ReactElement {
  const { search, className, onlyDiffering } = useResultsStore((state) => state.filter);
  const classes = useMemo(() => classesOf(ranking), [ranking]);
  const differing = ranking.filter(({ differs }) => differs).length;
  const count = ranking.length.toLocaleString("en");
  return (
    <div className="ranking-filters">
      <div className="field">
        <input
          type="search"
          aria-label="Find a runner"
          placeholder={ranking.length > 1 ? `Find among ${count} runners` : "Find a runner"}
          autoComplete="off"
          spellCheck={false}
          value={search}
          data-dirty={search ? "" : undefined}
          onChange={({ target }) => changeFilter({ search: target.value })}
          onKeyDown={({ key }) =>
            key === "Enter" && search && lines.length > 0 && openRunner(lines[0].runner)
          }
        />
      </div>
      {classes.length > 1 && (
        <Select<string | undefined>
          label="Class"
          hideLabel
          options={[[undefined, "All classes"], ...classes.map((name) => [name, name] as const)]}
          value={className}
          onPick={(picked) => changeFilter({ className: picked })}
        />
      )}
      {(differing > 0 || onlyDiffering) && (
        <Choice
          type="checkbox"
          label={`Only the ${differing.toLocaleString("en")} whose official result differs`}
          checked={onlyDiffering}
          onChange={({ target }) => changeFilter({ onlyDiffering: target.checked })}
        />
      )}
    </div>
  );
}

export function Ranking({ review, lines, returnTo }: RankingProps): ReactElement {
  const filter = useResultsStore((state) => state.filter);
  const hasPunches = review.ranking.some(({ run }) => run);
  // Another filter begins at its first page, and leaves the focus where it is.
  const [firstFilter] = useState(filter);
  return (
    <>
      {!hasPunches && <TotalsOnly />}
      <Filters review={review} lines={lines} />
      {lines.length > 0 ? (
        <RankingTable
          key={JSON.stringify(filter)}
          review={review}
          lines={lines}
          isOneClass={filter.className !== undefined}
          hasPunches={hasPunches}
          returnTo={filter === firstFilter ? returnTo : undefined}
        />
      ) : (
        <div className="results-part ranking-nobody">
          <p role="status">No runner matches.</p>
          <Button onClick={() => changeFilter(noFilter)}>Show all runners</Button>
        </div>
      )}
    </>
  );
}
