import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import { projectSources } from "./site/integration.ts";
import { remarkLivePages } from "./site/markdown/live-page.ts";
import { remarkSite } from "./site/markdown/remark.ts";
import { base, origin } from "./site/urls.ts";
import { remarkWorkflows } from "./site/workflow-demo/markers.ts";

// Building and editing the site need no network.
process.env.ASTRO_TELEMETRY_DISABLED = "1";
process.env.ASTRO_DISABLE_UPDATE_CHECK = "true";

export default defineConfig({
  site: origin,
  base: `${base}/`,
  srcDir: "site",
  publicDir: "site/public",
  outDir: "site/dist",
  devToolbar: { enabled: false },
  markdown: {
    syntaxHighlight: false,
    smartypants: false,
    remarkPlugins: [remarkWorkflows, remarkLivePages, remarkSite],
  },
  integrations: [
    projectSources(),
    starlight({
      title: "Millrace",
      description: "A typed pipeline toolkit for TypeScript.",
      logo: { src: "./site/public/favicon.svg" },
      // Guides and reference share site/markdown/code-block.ts, which is quick enough for both.
      expressiveCode: false,
      // The route middleware makes the sidebar, since it differs from page to page.
      sidebar: [],
      routeMiddleware: "./site/navigation.ts",
      components: {
        Head: "./site/components/Head.astro",
        Hero: "./site/components/Hero.astro",
        PageTitle: "./site/components/PageTitle.astro",
        SocialIcons: "./site/components/HeaderLinks.astro",
      },
      customCss: [
        "@fontsource-variable/inter",
        "@fontsource-variable/jetbrains-mono",
        "./site/styles/theme.css",
        "./site/styles/code.css",
        "./bench/harness/report/chart.css",
        "./site/styles/benchmark.css",
        "./site/styles/home.css",
        "./site/workflow-demo/workflow-demo.css",
      ],
    }),
    // Starlight adds a sitemap unless it finds one, and without an origin that only warns.
    origin === undefined && { name: "@astrojs/sitemap", hooks: {} },
  ],
});
