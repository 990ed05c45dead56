import { checkSteps } from "../../internal/check.js";
import type { Step } from "../../internal/types.js";
import { passesOf, runPasses } from "../engine/passes.js";

/**
 * Joins steps into a function that takes exactly one argument. Unlike {@link flow}, it ignores
 * extra arguments. This makes it suitable for callbacks that also receive an index.
 *
 * @throws TypeError if a step is not a function.
 * @example
 * ```ts
 * map(["10", "10"], piped(Number.parseInt, (n) => n * 2)); // => [20, 20]
 * ```
 */
export function piped<A, B>(step1: Step<A, B>): Step<A, B>;
export function piped<A, B, C>(step1: Step<A, B>, step2: Step<B, C>): Step<A, C>;
export function piped<A, B, C, D>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
): Step<A, D>;
export function piped<A, B, C, D, E>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
): Step<A, E>;
export function piped<A, B, C, D, E, F>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
): Step<A, F>;
export function piped<A, B, C, D, E, F, G>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
): Step<A, G>;
export function piped<A, B, C, D, E, F, G, H>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
): Step<A, H>;
export function piped<A, B, C, D, E, F, G, H, I>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
): Step<A, I>;
export function piped<A, B, C, D, E, F, G, H, I, J>(
  step1: Step<A, B>,
  step2: Step<B, C>,
  step3: Step<C, D>,
  step4: Step<D, E>,
  step5: Step<E, F>,
  step6: Step<F, G>,
  step7: Step<G, H>,
  step8: Step<H, I>,
  step9: Step<I, J>,
): Step<A, J>;
export function piped<A, B, C, D, E, F, G, H, I, J, K>(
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
): Step<A, K>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L>(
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
): Step<A, L>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M>(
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
): Step<A, M>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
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
): Step<A, N>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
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
): Step<A, O>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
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
): Step<A, P>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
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
): Step<A, Q>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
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
): Step<A, R>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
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
): Step<A, S>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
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
): Step<A, T>;
export function piped<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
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
): Step<A, U>;
export function piped(...steps: unknown[]): unknown {
  const passes = passesOf(checkSteps("piped", steps));
  return (value: unknown): unknown => runPasses(value, passes, 0);
}
