import { z } from 'zod';
import type { Outcome } from '../basics/fault.ts';
import { LIMITS } from '../basics/limits.ts';
import type { CommandId } from './commands.ts';
import type { ProjectDocument } from './host.ts';

const callId = z.string().max(100);

/** Everything that the window may send. The request inside a call is then checked against its method's schema. */
export const messageSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('call'), id: callId, name: z.string().max(100), request: z.unknown() }),
  z.strictObject({ type: z.literal('cancel'), id: callId }),
]);
export type Message = z.infer<typeof messageSchema>;

export type Reply =
  { type: 'progress'; id: string; progress: unknown } | { type: 'answer'; id: string; outcome: Outcome<unknown> };

/**
 * A notification from Electron's main process to the window. The window answers `closing` by calling `readyToClose`.
 */
export type Notice =
  { type: 'command'; command: CommandId } | { type: 'open'; opened: Outcome<ProjectDocument> } | { type: 'closing' };

/** The browser host's WebSocket, which takes the run's token as its protocol. */
export const API_PATH = '/api';
/** The maximum upload size, plus room for the call that contains it. */
export const MOST_MESSAGE_BYTES = LIMITS.fileBytes + 1_000_000;

/** The renderer's policy on both hosts: its own files only, with no inline or generated code. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');
