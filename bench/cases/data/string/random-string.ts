import { randomString } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";

const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

export default benchCase({
  utility: "randomString",
  sizes: [16, 1_000],
  input: (size) => size,
  millrace: (length) => randomString(length),
  native: (length) => {
    let text = "";
    for (let i = 0; i < length; i++) text += alphabet[Math.floor(Math.random() * 62)];
    return text;
  },
  peers: {
    remeda: (length) => R.randomString(length),
  },
  comparable: (text: string) => text.replace(/[a-z\d]/gi, "x"),
  note: "Millrace draws from `crypto.getRandomValues`, so its strings cannot be predicted. The native code and Remeda use `Math.random`, which is quicker.",
});
