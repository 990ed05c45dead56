import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { APIRoute, GetStaticPaths } from "astro";
import { root } from "../../../tooling/repository.js";
import { textFile } from "../../markdown/page-copies.js";
import { reference } from "../../reference/model.js";

export const getStaticPaths: GetStaticPaths = async () => {
  const files = new Set([...(await reference()).items.values()].map(({ file }) => file));
  return [...files].map((file) => ({ params: { file } }));
};

export const GET: APIRoute = ({ params }) =>
  textFile(readFileSync(join(root, params.file!), "utf8"));
