import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge } from './contract.ts';

const bridge: Bridge = {
  request: (name, payload) => ipcRenderer.invoke(CHANNELS.request, name, payload),
  listen: (name, listener) => {
    ipcRenderer.on(CHANNELS.event, (_event, sentName, payload) => {
      if (sentName === name) listener(payload);
    });
  },
  openDropped: (files) =>
    ipcRenderer.invoke(
      CHANNELS.dropped,
      Array.from(files, (file) => webUtils.getPathForFile(file)),
    ),
};

contextBridge.exposeInMainWorld('bridge', bridge);
