import type { APIRoute } from "astro";
import { llmsFull } from "../markdown/page-copies.js";

export const GET: APIRoute = async () => new Response(await llmsFull());
