import type { Command } from 'commander';
import { formatFault, type Fault } from '../../shared/basics/fault.ts';
import type { Language, Text } from '../../shared/basics/i18n/text.ts';
import { isFailure, type Problem } from '../../shared/results/results.ts';

export const EXIT = { solved: 0, defect: 1, refused: 2, cannotWork: 3, cancelled: 130 } as const;

export interface Streams {
  out: (content: string | Uint8Array) => void;
  err: (content: string) => void;
}

/** The context in which a command runs. */
export class Cli {
  exitCode: number = EXIT.solved;

  constructor(
    readonly streams: Streams,
    readonly language: Language,
  ) {}

  say(text: Text): string {
    return text[this.language];
  }

  /** Writes a line to standard error. */
  tell(text: Text): void {
    this.streams.err(`${this.say(text)}\n`);
  }

  /** Writes a line for each fault, with its subject, location and cause. */
  refuse(subject: string, faults: readonly Fault[]): void {
    for (const fault of faults) this.streams.err(`${subject}: ${formatFault(fault, this.language)}\n`);
    this.exitCode = EXIT.refused;
  }

  /** Reports the ranges in which the machine cannot work, if there are any. */
  reportFailures(file: string, problems: readonly Problem[]): void {
    for (const { text } of problems.filter(isFailure)) {
      this.streams.err(`${file}: ${this.say(text)}\n`);
      this.exitCode = EXIT.cannotWork;
    }
  }
}

/** Adds one command to the program. */
export type AddCommand = (program: Command, cli: Cli) => void;
