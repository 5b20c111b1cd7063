import type { ReactElement } from "react";
import { bonusFix } from "../../insight/findings/bonusFindings";
import { compulsoryCodes } from "../../insight/findings/ruleFindings";
import { listed, signed } from "../../report/words";
import { TableHead } from "../../ui/kit/TableHead";
import { Unproven } from "./Answer";
import type { CheckProps } from "./checkStore";
import { FixButton } from "./FixButton";

function BonusTable({ check: { best, bonuses } }: Pick<CheckProps, "check">): ReactElement {
  return (
    <table className="check-table check-bonuses" aria-label="Bonuses">
      <TableHead titles={["Group", "Bonus", "Best with it", "Cost", "To join a best route"]} />
      <tbody>
        {bonuses.map(({ name, bonus, bestWith, isProven, advisedBonus }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{bonus}</td>
            <td>{bestWith === null ? "no route" : signed(bestWith)}</td>
            <td>
              {bestWith !== null && best.score - bestWith}
              <Unproven unless={isProven && (bestWith === null || best.status === "optimal")} />
            </td>
            <td>{advisedBonus !== undefined && <FixButton fix={bonusFix(name, advisedBonus)} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What the bonuses, the caps and the compulsory controls do to the best scores. */
export function RuleEffects({ event, check }: CheckProps): ReactElement {
  const { bonuses, caps, earlyBonus, withoutCompulsory: free } = check;
  return (
    <>
      {bonuses.length > 0 && <BonusTable check={check} />}
      {earlyBonus && (
        <p>
          {earlyBonus.isInReach ? "The fastest runner can" : "No runner can"} punch every control with a
          minute in hand.
          <Unproven unless={earlyBonus.isProven} />
        </p>
      )}
      {caps.map(({ name, binds, isProven }) => (
        <p key={name}>
          If all of {name} counted, {binds ? "a" : "no"} runner’s best score would be higher.
          <Unproven unless={isProven} />
        </p>
      ))}
      {free && (
        <p>
          If {listed(compulsoryCodes(event))} could be left out, the best score would be {signed(free.score)}.
          <Unproven unless={free.status === "optimal"} />
        </p>
      )}
    </>
  );
}
