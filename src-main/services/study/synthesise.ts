import { synthesise as method } from '../../../shared/api/methods/synthesise.ts';
import { refuse, type Path } from '../../../shared/basics/fault.ts';
import { callTexts } from '../../../shared/basics/i18n/texts/hosts.ts';
import type {
  FoundDesign,
  SynthesisGallery,
  SynthesisProgress,
  SynthesisRequest,
} from '../../../shared/results/synthesis.ts';
import { galleryOf, type Ranked } from '../../solver/study/generation/gallery.ts';
import { readProblem } from '../../solver/study/generation/problem.ts';
import { partsOf } from '../../solver/study/generation/search.ts';
import { withThreads, type StudyOptions } from './run.ts';
import { send } from './send.ts';

/**
 * Searches on worker threads for mechanisms that trace a path or guide a body, or throws an `InputError` that says what is
 * wrong with the request. Each part's results have a fixed place, so the gallery does not depend on the threads.
 */
export async function synthesise(
  request: SynthesisRequest,
  options: StudyOptions<SynthesisProgress> = {},
): Promise<SynthesisGallery> {
  const [issue] = method.request.safeParse(request).error?.issues ?? [];
  if (issue) refuse(callTexts.badRequest({ reason: issue.message }), issue.path as Path);
  const problem = readProblem(request);
  const parts = partsOf(problem);
  const found = parts.map((): Ranked[] => []);
  const gallery = (): FoundDesign[] => galleryOf(found.flat(), problem.kinds.length);
  let [next, done] = [0, 0];
  await withThreads(options, async (call, threads, signal) => {
    const work = async (): Promise<void> => {
      while (next < parts.length && !signal.aborted) {
        const index = next++;
        const results = await send<Ranked[]>(call, 'search', parts[index], signal);
        if (!results) return;
        found[index] = results;
        done++;
        options.onProgress?.({ fraction: done / parts.length, designs: gallery() });
      }
    };
    await Promise.all(Array.from({ length: Math.min(threads, parts.length) }, work)).finally(
      () => (next = parts.length),
    );
  });
  return { designs: gallery(), targetSize: problem.size, seed: problem.seed, stopped: done < parts.length };
}
