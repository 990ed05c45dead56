// What an operation can declare itself to be. Fusion and the templates of `compile` go by its role.
//
// A role is a number, so that an operation does not bring its template into every bundle, and so
// that it means the same in every copy of the library. Never change or reuse a number.

export const MAP = 1;
export const FILTER = 2;
export const FLAT_MAP = 3;
export const FOR_EACH = 4;
export const TAKE = 5;
export const TAKE_WHILE = 6;
export const DROP_WHILE = 7;
export const FIRST = 8;
export const FIND = 9;
export const SOME = 10;
export const EVERY = 11;
export const REDUCE = 12;
export const SUM = 13;
export const SUM_BY = 14;
export const GROUP_BY = 15;
export const COUNT_BY = 16;
export const DROP = 17;

export type Role =
  | typeof MAP
  | typeof FILTER
  | typeof FLAT_MAP
  | typeof FOR_EACH
  | typeof TAKE
  | typeof TAKE_WHILE
  | typeof DROP_WHILE
  | typeof FIRST
  | typeof FIND
  | typeof SOME
  | typeof EVERY
  | typeof REDUCE
  | typeof SUM
  | typeof SUM_BY
  | typeof GROUP_BY
  | typeof COUNT_BY
  | typeof DROP;
