export { recommended, rules } from "./plugin.js";
