export { Html, html } from "../bench/harness/report/html.js";
