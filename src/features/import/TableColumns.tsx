import type { ReactElement } from "react";
import type { ColumnRole, TableLayout } from "../../formats/import/contents";
import { Select } from "../../ui/kit/Select";

const roleWords: Record<ColumnRole, string> = {
  ignored: "Leave out",
  code: "Code",
  newcode: "New code",
  kind: "Type",
  points: "Points",
  opens: "Opens",
  closes: "Closes",
  window: "Window",
  compulsory: "Compulsory",
  group: "Group",
  bonus: "Group bonus",
  best: "Group counts best",
  lat: "Latitude",
  lng: "Longitude",
  x: "Metres east",
  y: "Metres north",
  position: "Whole position",
  height: "Height",
  description: "Description",
  from: "Leg from",
  to: "Leg to",
  time: "Leg time",
};
const options = Object.entries(roleWords) as [ColumnRole, string][];

/** A role belongs to one column, so the column that had it takes this one's in exchange. */
function withRole({ roles, firstRows }: TableLayout, column: number, role: ColumnRole): ColumnRole[] {
  // Minutes and seconds follow whole degrees in columns of their own.
  const followsDegrees =
    (role === "lat" || role === "lng") &&
    roles[column - 1] === role &&
    firstRows.every((cells) => /^-?\d*$/.test(cells[column - 1]));
  if (followsDegrees) return roles.with(column, role);
  const old = roles[column];
  const swapsAxes = [old, role].every((each) => each === "lat" || each === "lng");
  if (swapsAxes) return roles.map((other) => (other === role ? old : other === old ? role : other));
  return roles
    .map((other) => (other === role && role !== "ignored" ? roles[column] : other))
    .with(column, role);
}

interface TableColumnsProps extends TableLayout {
  readonly onChange: (roles: readonly ColumnRole[]) => void;
}

/** The first rows of a table, under what each column is taken for. */
export function TableColumns({ header, roles, firstRows, onChange }: TableColumnsProps): ReactElement {
  // A square table of legs has codes for headings, and nothing to choose.
  const isSquare = roles.indexOf("time") !== roles.lastIndexOf("time");
  return (
    <div className="import-table" role="group" aria-label="First rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {roles.map((role, column) => (
              <th key={column} scope="col">
                {isSquare ? (
                  header?.[column] || "From"
                ) : (
                  <Select
                    label={header?.[column] || `Column ${column + 1}`}
                    options={options}
                    value={role}
                    onPick={(picked) => onChange(withRole({ roles, firstRows }, column, picked))}
                  />
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {firstRows.map((cells, row) => (
            <tr key={row}>
              {roles.map((role, column) => (
                <td key={column} className={role === "ignored" ? "muted" : undefined}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
