import type { PDFContext, PDFRef } from "@cantoo/pdf-lib";
import type { LinePicture } from "../text/Lettering";

/** A PDF keeps a picture's colours and its opacity as two pictures. */
export function embedLinePicture(context: PDFContext, { width, height, pixels }: LinePicture): PDFRef {
  const colours = new Uint8Array(width * height * 3);
  const opacities = new Uint8Array(width * height);
  for (let pixel = 0; pixel < opacities.length; pixel++) {
    for (let part = 0; part < 3; part++) colours[pixel * 3 + part] = pixels[pixel * 4 + part];
    opacities[pixel] = pixels[pixel * 4 + 3];
  }
  const image = { Type: "XObject", Subtype: "Image", Width: width, Height: height, BitsPerComponent: 8 };
  const mask = context.register(context.flateStream(opacities, { ...image, ColorSpace: "DeviceGray" }));
  return context.register(context.flateStream(colours, { ...image, ColorSpace: "DeviceRGB", SMask: mask }));
}
