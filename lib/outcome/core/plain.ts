export type { Plain } from "../../internal/plain.js";
