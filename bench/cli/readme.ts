import { writeReadme } from "../records/readme.js";

writeReadme();
