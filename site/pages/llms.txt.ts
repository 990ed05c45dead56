import type { APIRoute } from "astro";
import { llmsIndex } from "../markdown/page-copies.js";

export const GET: APIRoute = async () => new Response(await llmsIndex());
