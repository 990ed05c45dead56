export { loadPeer as loadEngine } from "./peers.js";
