let pool: Uint32Array<ArrayBuffer> | undefined;
let unused = 0;

/** 32 unpredictable bits. They are fetched in bulk, since each call to the platform is slow. */
export function randomWord(): number {
  if (unused === 0) {
    pool = crypto.getRandomValues(pool ?? new Uint32Array(256));
    unused = pool.length;
  }
  return pool![--unused]!;
}
