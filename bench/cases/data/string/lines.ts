import { lines } from "millrace";
import { benchCase } from "../../../case.js";
import { phrases } from "../../../inputs.js";

export default benchCase({
  utility: "lines",
  sizes: [1_000],
  input: (size) => phrases(size).join("\n"),
  millrace: (text) => lines(text),
  native: (text) => text.split(/\r\n?|\n/),
  loop: (text) => (text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n")),
});
