/**
 * By name: every picture that this tab has shown or deleted. Storage keeps only what stored events name, so
 * an undo step or a deleted event finds its picture here, and storing that event stores the picture again.
 */
export const heldPictures = new Map<string, Uint8Array>();
