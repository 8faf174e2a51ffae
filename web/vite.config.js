import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

// `npm run dev` passes the API and the socket on to a server at its default address.
const server = "http://127.0.0.1:8080";

// The system's fonts draw all but Western European letters, because one "Ł" would otherwise fetch 119 KB of ours.
const westernFontsOnly = {
  postcssPlugin: "western-fonts-only",
  Once(sheet) {
    sheet.walkAtRules("font-face", (face) => {
      if (!face.toString().includes("-latin-wght-")) face.remove();
    });
  },
};

export default defineConfig({
  plugins: [react()],
  // Every address is taken from the page's <base>, so that one build serves under any path.
  base: "./",
  resolve: { tsconfigPaths: true },
  css: { postcss: { plugins: [westernFontsOnly] } },
  // sockjs-client expects Node's name for the global object.
  define: { global: "globalThis" },
  build: {
    outDir: "dist/site",
    // The content security policy allows no font from a data: URL.
    assetsInlineLimit: 0,
    license: { fileName: "licenses.txt" },
    rolldownOptions: {
      input: { index: "index.html", sw: "worker/sw.ts" },
      output: {
        // A service worker is known by its address, and controls only the pages beside and below it.
        entryFileNames: ({ name }) => (name === "sw" ? "sw.js" : "assets/[name]-[hash].js"),
        chunkFileNames: ({ facadeModuleId }) =>
          `assets/${facadeModuleId?.includes("/src/staff/") ? "staff" : "[name]"}-[hash].js`,
      },
    },
  },
  server: { proxy: { "^/(api/|manifest|icon-|logo)": server, "/ws": { target: server, ws: true } } },
  test: {
    projects: [
      { extends: true, test: { name: "unit", include: ["test/unit/*.test.ts"] } },
      {
        test: {
          name: "browser",
          include: ["test/browser/*.test.ts"],
          globalSetup: "test/browser/harness/setup.ts",
          maxWorkers: 2,
          // A worker loads Playwright and starts its browser once, for all of its files.
          isolate: false,
          testTimeout: 300_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
