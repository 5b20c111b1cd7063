/** A file's name without its ending. */
export const stemOf = ({ name }: { readonly name: string }): string => name.replace(/(?<=.)\.[^.]*$/, "");
