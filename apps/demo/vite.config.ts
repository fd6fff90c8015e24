import { defineConfig, type Plugin } from "vite";

// CodeMirror writes a style element, with images in it. The development server would need more.
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

const contentPolicy: Plugin = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
  ],
};

/** The report package loads linkedom only where there is no DOM. */
const external = ["linkedom/worker"];

export default defineConfig({
  base: "./",
  plugins: [contentPolicy],
  // A built package is one module, which the first view would load whole. Its sources can be split.
  resolve: { tsconfigPaths: true },
  build: { rolldownOptions: { external, checks: { pluginTimings: false } } },
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
