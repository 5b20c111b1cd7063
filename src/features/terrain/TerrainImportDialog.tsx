import { Fragment, type ReactElement } from "react";
import { terrainTypes, type TerrainType } from "../../event/terrainTypes";
import { shapesOfGroup, typesFor, type TerrainFile } from "../../formats/terrain/shapeGroups";
import { counted } from "../../report/words";
import { Button } from "../../ui/kit/Button";
import { Dialog } from "../../ui/kit/Dialog";
import { Select } from "../../ui/kit/Select";
import { addImportedShapes, chooseGroupType, closeTerrainImport } from "./terrainImport";

/** Shows what each group of a file's shapes was taken for, to be put right before anything is added. */
export function TerrainImportDialog({ file }: { readonly file: TerrainFile }): ReactElement {
  const count = file.groups.flatMap(shapesOfGroup).length;
  return (
    <Dialog
      title="Import terrain"
      description={`Check what the shapes in ${file.name} are. It was guessed from their tags and names.`}
      onClose={closeTerrainImport}
      actions={
        <>
          <Button onClick={closeTerrainImport}>Cancel</Button>
          <Button look="primary" disabled={count === 0} onClick={addImportedShapes}>
            Add {counted(count, "shape")}
          </Button>
        </>
      }
    >
      <div className="terrain-groups">
        {file.groups.map((group, index) => (
          <Fragment key={index}>
            <p>
              {group.name} <span className="muted">· {counted(group.figures.length, group.form)}</span>
            </p>
            <Select<TerrainType | undefined>
              label={group.name}
              hideLabel
              options={[
                ...typesFor(group).map((type) => [type, terrainTypes[type].label] as const),
                [undefined, "Leave out"],
              ]}
              value={group.type}
              onPick={(type) => chooseGroupType(group, type)}
            />
          </Fragment>
        ))}
      </div>
      {file.notes.map((note) => (
        <p key={note} className="muted">
          {note}
        </p>
      ))}
    </Dialog>
  );
}
