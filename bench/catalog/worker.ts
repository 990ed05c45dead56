// The entry of a process or Web Worker that runs a case of the catalog, or a user's.
import { ownCaseOf } from "../harness/measure/own-case.js";
import { caseModule, serve } from "../harness/measure/serve.js";
import { FORMS, OWN_FOLDER } from "../harness/report/names.js";
import { type Library, useLikeAnApplication } from "./application.js";
import { timedCaseOf } from "./timed-case.js";

async function useLibraryOf(contender: string): Promise<void> {
  if (contender === "millrace" || Object.hasOwn(FORMS, contender)) {
    useLikeAnApplication(await import("millrace"));
  } else if (contender === "remeda") {
    useLikeAnApplication((await import("remeda")) as unknown as Library);
  }
}

if (caseModule.startsWith(`${OWN_FOLDER}/`)) serve(ownCaseOf);
else serve(timedCaseOf, useLibraryOf);
