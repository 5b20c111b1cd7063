import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  // All is bundled but HiGHS, which finds its WebAssembly beside its own script.
  ssr: { noExternal: true, external: ["highs"] },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20.19",
    outDir: "dist/cli",
    license: { fileName: "licenses.md" },
    rolldownOptions: { output: { entryFileNames: "time-o.js", chunkFileNames: "[name].js" } },
  },
});
