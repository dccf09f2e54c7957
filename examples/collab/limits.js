/** The servers close a connection that sends a longer message. */
export const MAX_MESSAGE_BYTES = 4 * 2 ** 20;

/** WebSocket's close codes for a message that was not acceptable, and for one that was too long. */
export const REFUSED = 1008;
export const TOO_LONG = 1009;
