import type { Outcome } from '../basics/fault.ts';
import type { Text } from '../basics/i18n/text.ts';
import type { CommandId } from './commands.ts';
import type { NamedBytes } from './common.ts';
import type { Settings } from './settings.ts';

/** A project file that the user has opened or saved. The window knows it only by an id that the host gave out. */
export interface KnownFile {
  id: string;
  /** With its extension. */
  name: string;
  /** For telling files of one name apart; a browser does not know it. */
  folder?: string;
}

export interface ProjectDocument {
  /** For the title and for naming saved files: no extension. */
  name: string;
  text: string;
  /** Absent until it is saved. */
  file?: KnownFile;
  /** Shown once it has opened; see `ProjectSource`. */
  notice?: Text;
}

export interface Startup {
  /** The system's: `uk-UA`. */
  locale: string;
  settings: Settings;
  version: string;
  recent: KnownFile[];
  /** The file named on the command line. */
  opened?: Outcome<ProjectDocument>;
  /** Unsaved work from a window that has crashed or was closed. It is kept until `dropRecovered` is called. */
  recovered?: ProjectDocument;
}

export interface FileKind {
  label: Text;
  /** Without dots. */
  extensions: readonly string[];
}

export interface PrintJob {
  /** An SVG document for each page. */
  pages: readonly string[];
  /** Of the paper as the page lies, mm. */
  width: number;
  height: number;
}

export interface MenuState {
  disabled: readonly CommandId[];
  /** The chosen tab, language, theme and the like. */
  checked: readonly CommandId[];
}

/** The value is undefined if the user cancelled. */
export type Asked<T> = Promise<Outcome<T | undefined>>;

/** What the window asks of the place where it runs. No method rejects. */
export interface Host {
  start(): Promise<Outcome<Startup>>;
  saveSettings(settings: Settings): Promise<Outcome<void>>;

  open(): Asked<ProjectDocument>;
  openRecent(id: string): Promise<Outcome<ProjectDocument>>;
  /** Newest first. */
  recent(): Promise<KnownFile[]>;
  /** Asks where, if the document has no file yet. */
  save(document: ProjectDocument): Asked<KnownFile>;
  saveAs(document: ProjectDocument): Asked<KnownFile>;
  /**
   * To be called after every change. While the document is dirty, the host keeps a copy for recovery, and warns
   * before the window closes.
   */
  setDocument(document: ProjectDocument, dirty: boolean): void;
  dropRecovered(): void;

  /** Saves an export. The user names the first file, and the others follow it. Answers the first one's name. */
  saveFiles(files: readonly NamedBytes[]): Asked<string>;
  pickFile(kind: FileKind): Asked<NamedBytes>;
  print(job: PrintJob): Promise<Outcome<void>>;

  setMenuState(state: MenuState): void;
  /** A native menu item was chosen. */
  onCommand(listener: (id: CommandId) => void): void;
  /** The system or the native menu hands over a file. The window asks about unsaved work before it takes it. */
  onOpen(listener: (opened: Outcome<ProjectDocument>) => void): void;
  /** The window is about to close. The listener's last `setDocument` decides whether the user is warned. */
  onClosing(listener: () => void): void;
  /** The connection to the services has broken off. The next call tries to make another. */
  onDisconnect(listener: () => void): void;
}
