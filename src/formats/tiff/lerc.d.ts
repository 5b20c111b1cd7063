// The package has no types of its own.
declare module "lerc" {
  interface Block {
    readonly pixels: readonly ArrayBufferView[];
    readonly dimCount: number;
    /** One byte a pixel, and 0 where it has no data. */
    readonly mask?: Uint8Array | null;
  }
  const lerc: { decode(packed: ArrayBufferLike, options: { returnPixelInterleavedDims: boolean }): Block };
  export default lerc;
}
