import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE_NAME, type Bridge } from '../../shared/api/bridge.ts';

const bridge: Bridge = {
  send: (frame) => ipcRenderer.send(BRIDGE_NAME, frame),
  // The event is not passed on, because it would give the page access to all of `ipcRenderer`.
  listen: (listener) => void ipcRenderer.on(BRIDGE_NAME, (_event, frame: Uint8Array) => listener(frame)),
};

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
