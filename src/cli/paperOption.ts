import { Option } from "commander";

export function paperOption(): Option {
  return new Option("--paper <size>", "for a PDF").choices(["A4", "Letter"]).default("A4");
}
