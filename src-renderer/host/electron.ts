import type { Bridge } from '../../shared/api/bridge.ts';
import type { CommandId } from '../../shared/api/commands.ts';
import type { Host, ProjectDocument } from '../../shared/api/host.ts';
import { clientOf, type Call } from '../../shared/api/method.ts';
import type { Notice, Reply } from '../../shared/api/transport.ts';
import { decodeFrame, encodeFrame } from '../../shared/api/wire.ts';
import type { ELECTRON_WORKSPACE } from '../../shared/api/workspace.ts';
import type { Outcome } from '../../shared/basics/fault.ts';
import { connect, WINDOW_ID } from './calls.ts';
import { stageForPrint } from './print.ts';

/** Holds what arrives before the window has begun to listen. */
function mailbox<T>(): { deliver: (value: T) => void; listen: (listener: (value: T) => void) => void } {
  const early: T[] = [];
  let take: (value: T) => void = (value) => early.push(value);
  return {
    deliver: (value) => take(value),
    listen(listener) {
      take = listener;
      for (const value of early.splice(0)) listener(value);
    },
  };
}

export function electronHost(bridge: Bridge): { call: Call; host: Host } {
  const { call, receive } = connect((message) => bridge.send(encodeFrame(message)));
  const workspace = clientOf<typeof ELECTRON_WORKSPACE>(call);
  const [commands, files] = [mailbox<CommandId>(), mailbox<Outcome<ProjectDocument>>()];
  let closing = (): void => {};
  function prepareToClose(): void {
    closing();
    void workspace.readyToClose();
  }
  bridge.listen((frame) => {
    const event = decodeFrame(frame) as Reply | Notice;
    if (event.type === 'command') commands.deliver(event.command);
    else if (event.type === 'open') files.deliver(event.opened);
    else if (event.type === 'closing') prepareToClose();
    else receive(event);
  });

  const host: Host = {
    start: () => workspace.start({ window: WINDOW_ID }),
    saveSettings: workspace.saveSettings,
    open: workspace.open,
    openRecent: workspace.openRecent,
    recent: () => workspace.recent().then((outcome) => (outcome.ok ? outcome.value : [])),
    save: workspace.save,
    saveAs: workspace.saveAs,
    setDocument: (document, dirty) => void workspace.setDocument({ window: WINDOW_ID, document, dirty }),
    dropRecovered: () => void workspace.dropRecovered({ window: WINDOW_ID }),
    saveFiles: workspace.saveFiles,
    pickFile: workspace.pickFile,
    print(job) {
      const clear = stageForPrint(job);
      return workspace.print({ width: job.width, height: job.height }).finally(clear);
    },
    setMenuState: (state) => void workspace.setMenuState(state),
    onCommand: commands.listen,
    onOpen: files.listen,
    onClosing: (listener) => void (closing = listener),
    onDisconnect() {},
  };
  return { call, host };
}
