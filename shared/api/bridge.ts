/** The name of the IPC channel, and of the bridge on the page's `window`. */
export const BRIDGE_NAME = 'linkwright';

/** The preload script's whole interface. It sends messages and receives replies and notices, as frames of `wire.ts`. */
export interface Bridge {
  send(frame: Uint8Array): void;
  listen(listener: (frame: Uint8Array) => void): void;
}
