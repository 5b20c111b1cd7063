import { InputError } from "../../../event/InputError";

/** The file is sound and can be shown, but none of its symbols is ground, as in a course project. */
export class NoGround extends InputError {}
