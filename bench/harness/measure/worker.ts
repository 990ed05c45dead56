// The entry of a process or Web Worker that runs a user's case.
import { ownCaseOf } from "./own-case.js";
import { serve } from "./serve.js";

serve(ownCaseOf);
