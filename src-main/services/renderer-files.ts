import { readFile } from 'node:fs/promises';
import { CONTENT_SECURITY_POLICY } from '../../shared/api/transport.ts';
import { extensionOf } from '../../shared/basics/file-names.ts';
import { own } from '../../shared/basics/names.ts';
import { packagePath } from './package.ts';

const TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  svg: 'image/svg+xml',
  png: 'image/png',
  woff2: 'font/woff2',
  ttf: 'font/ttf',
};

/** Matches the build's own file names. No segment starts with a dot, so no path can leave the folder. */
const BUILT_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface RendererFile {
  status: number;
  headers: Record<string, string>;
  body?: Uint8Array<ArrayBuffer>;
}

/** The answer to a request for a file of the built window, with the security policy. */
export async function rendererFile(pathname: string): Promise<RendererFile> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const type = own(TYPES, extensionOf(path));
  const known = type !== undefined && BUILT_PATH.test(path);
  const body = known ? await readFile(packagePath('dist', 'renderer', path)).catch(() => undefined) : undefined;
  if (!type || !body) return { status: 404, headers: {} };
  const headers = {
    'content-type': type,
    'content-security-policy': CONTENT_SECURITY_POLICY,
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-cache',
  };
  return { status: 200, headers, body };
}
