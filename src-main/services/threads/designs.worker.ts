import { parentPort } from 'node:worker_threads';
import type { Reply } from '../../../shared/api/transport.ts';
import { searchPart, type SearchPart } from '../../solver/study/generation/search.ts';
import { solveChunk, type Chunk } from '../study/chunk.ts';

type Work = { id: string } & ({ name: 'solve'; request: Chunk } | { name: 'search'; request: SearchPart });

parentPort?.on('message', ({ id, name, request }: Work) => {
  const value = name === 'search' ? searchPart(request) : solveChunk(request);
  const transfers = 'rows' in value ? [value.rows.buffer] : [];
  parentPort?.postMessage({ type: 'answer', id, outcome: { ok: true, value } } satisfies Reply, transfers);
});
