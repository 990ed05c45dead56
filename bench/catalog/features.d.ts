// The newer built-ins that a case's native side may use, with `needs`.
/// <reference lib="es2024.collection" />
/// <reference lib="es2024.object" />
/// <reference lib="esnext.array" />
/// <reference lib="esnext.collection" />
/// <reference lib="esnext.error" />
/// <reference lib="esnext.iterator" />
