// The build bundles this one file, so that users need not install es-toolkit.
export { isEqual } from "es-toolkit";
