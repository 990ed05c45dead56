import { checkSteps } from "../../internal/check.js";
import type { Step } from "../../internal/types.js";
import { runSteps } from "../engine/run-steps.js";

/**
 * Passes a value through steps, left to right, and returns the last step's output. It never awaits.
 * For async steps, use {@link pipeAsync}.
 *
 * Neighbouring item-by-item steps, such as `filter`, `map` and `take`, run as one pass: an item goes
 * through all of them before the next item is read. A fold after them, such as `sum`, is part of the
 * pass. The pass can stop early, so the source may be an endless generator.
 *
 * A callback that declares the array parameter (the third of `map`) starts a new pass, and receives
 * the complete array. A default or rest parameter does not count as declared. If no complete array
 * exists, using such a parameter throws a `TypeError`.
 *
 * @returns The output of the last step, or the value itself if there are no steps.
 * @throws TypeError if a step is not a function.
 * @example
 * ```ts
 * const orders = [
 *   { total: 40, paid: true },
 *   { total: 15, paid: false },
 *   { total: 25, paid: true },
 * ];
 * pipe(
 *   orders,
 *   filter((order) => order.paid),
 *   map((order) => order.total),
 *   take(10),
 * ); // => [40, 25]
 * ```
 */
export function pipe<A, B>(value: A, step1: Step<A, B>): B;
export function pipe<A, B, C>(value: A, step1: Step<A, B>, step2: Step<B, C>): C;
export function pipe<A, B, C, D>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
): D;
export function pipe<A, B, C, D, E>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
): E;
export function pipe<A, B, C, D, E, F>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
): F;
export function pipe<A, B, C, D, E, F, G>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
): G;
export function pipe<A, B, C, D, E, F, G, H>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
): H;
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
): I;
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
): J;
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
): K;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
): L;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
): M;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
): N;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
): O;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
  step15: Step<O, P>,
): P;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
  step15: Step<O, P>,
  step16: Step<P, Q>,
): Q;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
  step15: Step<O, P>,
  step16: Step<P, Q>,
  step17: Step<Q, R>,
): R;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
  step15: Step<O, P>,
  step16: Step<P, Q>,
  step17: Step<Q, R>,
  step18: Step<R, S>,
): S;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
  step15: Step<O, P>,
  step16: Step<P, Q>,
  step17: Step<Q, R>,
  step18: Step<R, S>,
  step19: Step<S, T>,
): T;
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  value: A,
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
  step10: Step<J, K>,
  step11: Step<K, L>,
  step12: Step<L, M>,
  step13: Step<M, N>,
  step14: Step<N, O>,
  step15: Step<O, P>,
  step16: Step<P, Q>,
  step17: Step<Q, R>,
  step18: Step<R, S>,
  step19: Step<S, T>,
  step20: Step<T, U>,
): U;
export function pipe<A>(value: A): A;
export function pipe(value: unknown, ...steps: unknown[]): unknown {
  return runSteps(value, checkSteps("pipe", steps), 0);
}
