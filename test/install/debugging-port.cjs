// Loaded through NODE_OPTIONS, since the command passes no switches on to Electron.
const { process } = globalThis;
if (process.type === 'browser') {
  process._linkedBinding('electron_common_command_line').appendSwitch('remote-debugging-port', '0');
}
