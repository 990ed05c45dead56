import type { APIRoute } from "astro";
import { llmsFull, textFile } from "../markdown/page-copies.js";

export const GET: APIRoute = async () => textFile(await llmsFull());
