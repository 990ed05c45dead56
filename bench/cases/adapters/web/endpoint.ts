import { endpoint, reply } from "millrace/web";
import { benchCase } from "../../../case.js";

/** Calls a handler `count` times, one after another, and reads each answer. */
const client = (handler: (request: Request) => Promise<Response>) => async (count: number) => {
  const orders = [];
  for (let id = 0; id < count; id++) {
    orders.push(await (await handler(new Request(`http://localhost/orders/${id}`))).json());
  }
  return orders;
};

export default benchCase({
  utility: "web.endpoint",
  nodeOnly: "The site's bundle has no adapters.",
  note: "Making the Request and reading the Response are included, and there is no network. Only Millrace builds a context with a signal, and turns a reply into a Response.",
  sizes: [5],
  unit: "call",
  input: (size) => size,
  millrace: client(endpoint().handle(({ request }) => reply(200, { url: request.url }))),
  native: client(async (request) => Response.json({ url: request.url })),
});
