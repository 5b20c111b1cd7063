import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";

export default defineConfig({
  // Relative addresses let the site work under any sub-path.
  base: "./",
  plugins: [
    react(),
    VitePWA({
      strategies: "injectManifest",
      srcDir: "src/features/offline",
      filename: "serviceWorker.ts",
      injectRegister: false,
      // It is written by hand, in public/.
      manifest: false,
      // Every file is stored, however large: the solver's WebAssembly is several megabytes.
      injectManifest: {
        globPatterns: ["**/*"],
        maximumFileSizeToCacheInBytes: 2 ** 30,
        rollupFormat: "iife",
        // The worker has a build of its own, which does not hear --logLevel.
        buildPlugins: { vite: [{ name: "quiet", config: () => ({ logLevel: "warn" }) }] },
      },
    }),
  ],
  // HiGHS asks for node:module only when it runs under Node.
  worker: { format: "es", rolldownOptions: { external: ["node:module"] } },
  build: {
    outDir: "dist/site",
    // The PDF library and its font reader make one chunk of over a megabyte, which loads on first use.
    chunkSizeWarningLimit: 1300,
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      output: {
        // These load side by side with the page's own code, and stay cached when that changes.
        codeSplitting: {
          groups: [
            { name: "react", test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ },
            { name: "leaflet", test: /node_modules[\\/]leaflet[\\/].*\.js$/ },
            // Else each module that a lazy part shares with the first screen becomes a file of its own.
            { name: "page", tags: ["$initial"] },
          ],
        },
      },
    },
  },
});
