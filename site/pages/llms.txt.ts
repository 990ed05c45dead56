import type { APIRoute } from "astro";
import { llmsIndex, textFile } from "../markdown/page-copies.js";

export const GET: APIRoute = async () => textFile(await llmsIndex());
