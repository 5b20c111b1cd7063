import { createContext, use, type ReactElement } from "react";
import type { GroundSymbol } from "../../event/ground";

export function Swatch({ colour }: { readonly colour: string }): ReactElement {
  return <span className="ground-swatch" style={{ background: colour }} />;
}

/** The address of each symbol's picture, by its name. Undefined for a ground that has only colours. */
export const SymbolPictures = createContext<ReadonlyMap<string, string> | undefined>(undefined);

/** A symbol as the map draws it. Its colour stands in, at the same size, where there is no picture. */
export function SymbolSwatch({ symbol: { name, colour } }: { readonly symbol: GroundSymbol }): ReactElement {
  const pictures = use(SymbolPictures);
  if (!pictures) return <Swatch colour={colour} />;
  const address = pictures.get(name);
  const className = "ground-swatch ground-picture";
  if (!address) return <span className={className} style={{ background: colour }} />;
  return <img className={className} src={address} alt="" loading="lazy" />;
}
