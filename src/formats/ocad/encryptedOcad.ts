import { InputError } from "../../event/InputError";

/** For a file whose index says that it is encrypted, and for any whose name ends in ".eocd". */
export const encryptedOcad = (): InputError =>
  new InputError(
    "This OCAD file is encrypted, so only OCAD can open it. Ask the map's owner for the .ocd file, or for a PDF or a picture of the map.",
  );
