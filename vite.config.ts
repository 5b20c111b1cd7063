import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/site", license: { fileName: "licenses.md" } },
});
