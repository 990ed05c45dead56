import type { APIRoute, GetStaticPaths } from "astro";
import { allPages, markdownCopy, textFile } from "../markdown/page-copies.js";
import { markdownPath } from "../urls.js";

export const getStaticPaths: GetStaticPaths = async () =>
  (await allPages()).map((page) => ({
    params: { page: markdownPath(page.path).slice(1, -".md".length) },
    props: { text: markdownCopy(page) },
  }));

export const GET: APIRoute = ({ props }) => textFile(props.text, "text/markdown");
