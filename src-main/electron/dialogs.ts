import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { FileKind, PrintJob } from '../../shared/api/host.ts';
import { formatFault, refuse, type Fault } from '../../shared/basics/fault.ts';
import { extensionOf, pageFileName } from '../../shared/basics/file-names.ts';
import { quotedList, type Language, type Text } from '../../shared/basics/i18n/text.ts';
import { fileTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { desktopTexts } from '../texts/desktop.ts';

const MICRONS_PER_MM = 1000;

/** Windows reports no folder if Documents was moved to a drive or network share that is unavailable. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

/** The system's own dialogs, over the window and in the user's language. */
export class Dialogs {
  /** The folder of the last file, in which the next dialog starts. */
  folder = documentsFolder();

  constructor(
    private readonly window: BrowserWindow,
    private readonly language: () => Language,
  ) {}

  /** The chosen button's index. The first is the default, and Escape chooses the last. */
  async ask(question: Text, answers: readonly Text[]): Promise<number> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: question[this.language()],
      buttons: answers.map((answer) => answer[this.language()]),
      defaultId: 0,
      cancelId: answers.length - 1,
      noLink: true,
    });
    return response;
  }

  async showError(faults: readonly Fault[]): Promise<void> {
    const message = faults.map((fault) => formatFault(fault, this.language())).join('\n');
    await dialog.showMessageBox(this.window, { type: 'error', message });
  }

  async pathToOpen(kind: FileKind): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      filters: [this.filter(kind), this.filter({ label: fileTexts.all, extensions: ['*'] })],
      properties: ['openFile'],
    });
    const path = filePaths.at(0);
    if (path) this.folder = dirname(path);
    return path;
  }

  /** Asks where to save a file, or the first of several pages. The suggested name determines the file type. */
  async pathToSave(name: string, label: Text, pages = 1): Promise<string | undefined> {
    const extension = extensionOf(name);
    const { filePath: chosen } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, basename(name)),
      filters: [this.filter({ label, extensions: [extension] })],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (!chosen) return undefined;
    this.folder = dirname(chosen);
    // On Linux the dialog adds no extension, and it confirms an overwrite only for the exact name that it returns.
    const path = extensionOf(chosen) === extension ? chosen : `${chosen}.${extension}`;
    const paths = Array.from({ length: pages }, (_, i) => pageFileName(path, i));
    const taken = paths.filter((other) => other !== chosen && existsSync(other)).map((other) => basename(other));
    if (taken.length === 0) return path;
    const question = desktopTexts.exists({ names: quotedList(taken) });
    return (await this.ask(question, [desktopTexts.replace, desktopTexts.cancel])) === 0 ? path : undefined;
  }

  async print({ width, height }: Omit<PrintJob, 'pages'>): Promise<void> {
    // With no printer, Electron shows no dialog. If the printer list is unavailable, printing itself reports the error.
    const printers = await this.window.webContents.getPrintersAsync().catch(() => undefined);
    if (printers?.length === 0) refuse(desktopTexts.noPrinter);
    const [short, long] = [Math.min(width, height), Math.max(width, height)].map((mm) =>
      Math.round(mm * MICRONS_PER_MM),
    );
    const reason = await new Promise<string | undefined>((resolve) =>
      this.window.webContents.print(
        {
          pageSize: { width: short, height: long },
          landscape: width > height,
          margins: { marginType: 'none' },
          printBackground: true,
        },
        (printed, failure) => resolve(printed || /cancel/i.test(failure) ? undefined : failure),
      ),
    );
    if (reason !== undefined) refuse(desktopTexts.cannotPrint({ reason }));
  }

  private filter({ label, extensions }: FileKind): FileFilter {
    return { name: label[this.language()], extensions: [...extensions] };
  }
}
