import { InputError } from "../../event/InputError";
import type { InputFile, TableLayout } from "./contents";

/** A table whose cells could be read but not understood. Its columns can still be shown, and pointed at. */
export class TableFault extends InputError {
  readonly file: InputFile;
  readonly table: TableLayout;

  constructor(message: string, file: InputFile, table: TableLayout) {
    super(message);
    this.file = file;
    this.table = table;
  }
}
