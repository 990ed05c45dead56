import { checkSteps } from "../../internal/check.js";
import type { Step } from "../../internal/types.js";
import { runStepsAsync } from "../engine/run-steps.js";

/**
 * Passes a value through async steps, from left to right. It works like {@link pipe}, but awaits
 * the value and each step's output. It always returns a promise. If a step throws, the promise
 * rejects with that exception.
 *
 * @throws TypeError if a step is not a function.
 * @example
 * ```ts
 * const loadOrder = async (id: string) => ({ id, lines: [{ price: 4 }, { price: 6 }] });
 * await pipeAsync(
 *   "o-17",
 *   loadOrder,
 *   (order) => order.lines,
 *   sumBy((line) => line.price),
 * ); // => 10
 * ```
 */
export function pipeAsync<A, B>(value: A, step1: Step<Awaited<A>, B>): Promise<Awaited<B>>;
export function pipeAsync<A, B, C>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
): Promise<Awaited<C>>;
export function pipeAsync<A, B, C, D>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
): Promise<Awaited<D>>;
export function pipeAsync<A, B, C, D, E>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
): Promise<Awaited<E>>;
export function pipeAsync<A, B, C, D, E, F>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
): Promise<Awaited<F>>;
export function pipeAsync<A, B, C, D, E, F, G>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
): Promise<Awaited<G>>;
export function pipeAsync<A, B, C, D, E, F, G, H>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
): Promise<Awaited<H>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
): Promise<Awaited<I>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
): Promise<Awaited<J>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
): Promise<Awaited<K>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
): Promise<Awaited<L>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
): Promise<Awaited<M>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
): Promise<Awaited<N>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
): Promise<Awaited<O>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
  step15: Step<Awaited<O>, P>,
): Promise<Awaited<P>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
  step15: Step<Awaited<O>, P>,
  step16: Step<Awaited<P>, Q>,
): Promise<Awaited<Q>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
  step15: Step<Awaited<O>, P>,
  step16: Step<Awaited<P>, Q>,
  step17: Step<Awaited<Q>, R>,
): Promise<Awaited<R>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
  step15: Step<Awaited<O>, P>,
  step16: Step<Awaited<P>, Q>,
  step17: Step<Awaited<Q>, R>,
  step18: Step<Awaited<R>, S>,
): Promise<Awaited<S>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
  step15: Step<Awaited<O>, P>,
  step16: Step<Awaited<P>, Q>,
  step17: Step<Awaited<Q>, R>,
  step18: Step<Awaited<R>, S>,
  step19: Step<Awaited<S>, T>,
): Promise<Awaited<T>>;
export function pipeAsync<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U>(
  value: A,
  step1: Step<Awaited<A>, B>,
  step2: Step<Awaited<B>, C>,
  step3: Step<Awaited<C>, D>,
  step4: Step<Awaited<D>, E>,
  step5: Step<Awaited<E>, F>,
  step6: Step<Awaited<F>, G>,
  step7: Step<Awaited<G>, H>,
  step8: Step<Awaited<H>, I>,
  step9: Step<Awaited<I>, J>,
  step10: Step<Awaited<J>, K>,
  step11: Step<Awaited<K>, L>,
  step12: Step<Awaited<L>, M>,
  step13: Step<Awaited<M>, N>,
  step14: Step<Awaited<N>, O>,
  step15: Step<Awaited<O>, P>,
  step16: Step<Awaited<P>, Q>,
  step17: Step<Awaited<Q>, R>,
  step18: Step<Awaited<R>, S>,
  step19: Step<Awaited<S>, T>,
  step20: Step<Awaited<T>, U>,
): Promise<Awaited<U>>;
export function pipeAsync<A>(value: A): Promise<Awaited<A>>;
export async function pipeAsync(value: unknown, ...steps: unknown[]): Promise<unknown> {
  return runStepsAsync(value, checkSteps("pipeAsync", steps), 0);
}
