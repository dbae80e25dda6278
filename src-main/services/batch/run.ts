import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import type { NamedBytes } from '../../../shared/api/common.ts';
import { BATCH_FORMATS, type BatchFormat } from '../../../shared/api/methods/batch.ts';
import type { ExportOptions, ExportProgress } from '../../../shared/api/methods/export.ts';
import { attempt, formatFault, type Fault, type Outcome } from '../../../shared/basics/fault.ts';
import { distinctFileStems } from '../../../shared/basics/file-names.ts';
import { inEach, type Language, type Text } from '../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import type { UnitSystem } from '../../../shared/basics/units/quantities.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { BatchVariant } from '../../../shared/project/schema/variants.ts';
import { variedParameters } from '../../../shared/project/variants.ts';
import { projectName } from '../../../shared/project/wording.ts';
import type { BatchResult, VariantResult } from '../../../shared/results/batch.ts';
import { describeParameter } from '../../../shared/results/measure/describe.ts';
import type { Described } from '../../../shared/results/studies.ts';
import { settle, valueOf } from '../dispatch.ts';
import { defaultUnits } from '../export/units.ts';
import { ThreadPool } from '../threads/pool.ts';
import { startWorker } from '../threads/start.ts';
import { answerRank } from './answers.ts';
import { variantsOf, variantText } from './plan.ts';
import type { BatchTasks } from './tasks.ts';

const SUMMARY_STEM = 'summary';
export const SUMMARY_FILE = `${SUMMARY_STEM}.xlsx`;

export interface BatchOptions extends Pick<
  ExportOptions,
  'steps' | 'paper' | 'monochrome' | 'method' | 'sheet' | 'studies'
> {
  /** The project's own by default. */
  variants?: readonly BatchVariant[];
  /** Values that replace those of every variant. */
  parameters?: Readonly<Record<string, Real>>;
  /** The documents of each variant; all three by default. */
  formats?: readonly BatchFormat[];
  /** The answers in the summary, in place of the default ones. */
  measures?: readonly string[];
  language?: Language;
  /** By default, workbooks are in SI, and the other documents in engineering units. */
  units?: UnitSystem;
  /** The number of worker threads, one per core by default. */
  threads?: number;
  /** Ends the batch. What is finished by then is kept, and the summary is still saved. */
  signal?: AbortSignal;
  onProgress?: (progress: ExportProgress) => void;
  /** Called when a variant is finished, which may be out of order. */
  onVariant?: (result: VariantResult) => void;
}

/** Keeps a finished file, or throws an `InputError`. The name is that of a plain file, and is never repeated. */
export type SaveFile = (file: NamedBytes) => void | Promise<void>;

/** A line and a column would be those of the variant's text, which the user has not seen. */
const faultText = ({ text, path }: Fault): Text => inEach((language) => formatFault({ text, path }, language));

/** One run over a project's variants. Each variant is solved, and then each of its documents is a task of its own. */
class Batch {
  private readonly project: Project;
  private readonly variants: readonly BatchVariant[];
  private readonly formats: readonly BatchFormat[];
  private readonly measures: readonly string[];
  private readonly answers = new Map<string, Described>();
  private done = 0;

  constructor(
    private readonly text: string,
    private readonly options: BatchOptions,
    private readonly pool: ThreadPool,
    private readonly save: SaveFile,
  ) {
    this.project = withParameters(parseProject(text), options.parameters ?? {});
    this.variants = variantsOf(this.project, options.variants);
    this.formats = [...new Set(options.formats ?? BATCH_FORMATS)];
    this.measures = [...new Set(options.measures)];
    new Reader(new Map()).limitCount('measures', this.measures, LIMITS.studyMeasures);
  }

  async run(): Promise<BatchResult> {
    const { project, variants, measures, options } = this;
    this.advance(0);
    if (measures.length > 0) {
      const checked = await this.call('check', { text: this.text, measures }, options.signal);
      if (!options.signal?.aborted) this.addAnswers(valueOf(checked));
    }
    const stems = distinctFileStems(
      variants.map(({ name }) => name),
      [SUMMARY_STEM],
    );
    const results = await Promise.all(variants.map((variant, i) => this.runVariant(variant, stems[i])));
    const varied = variedParameters(project, [...variants, { parameters: options.parameters }]);
    const rank = ({ source }: Described): number =>
      measures.length > 0 ? measures.indexOf(source) : answerRank(source);
    const result = {
      inputs: varied.map((name) => describeParameter(project, name)),
      answers: [...this.answers.values()].sort((a, b) => rank(a) - rank(b)),
      variants: results,
      stopped: results.some(({ status }) => status === 'cancelled'),
    };
    const summary = await this.call('summary', { title: projectName(project), result, display: this.display('xlsx') });
    await this.save({ name: SUMMARY_FILE, bytes: valueOf(summary) });
    return result;
  }

  private call<Name extends keyof BatchTasks>(
    name: Name,
    request: Parameters<BatchTasks[Name]>[0],
    signal?: AbortSignal,
  ) {
    return this.pool.call(name, request, { signal }) as Promise<Outcome<Awaited<ReturnType<BatchTasks[Name]>>>>;
  }

  private display(format: BatchFormat) {
    const { language = 'en', units = defaultUnits(format) } = this.options;
    return { language, units };
  }

  private advance(tasks: number): void {
    this.done += tasks;
    if (this.options.signal?.aborted) return;
    this.options.onProgress?.({ done: this.done, total: this.variants.length * (1 + this.formats.length) });
  }

  private addAnswers(answers: readonly Described[]): void {
    for (const { source, label, symbol, quantity } of answers)
      this.answers.set(source, { source, label, symbol, quantity });
  }

  /** Records the faults of a task, unless it was cancelled. */
  private fail(result: VariantResult, faults: readonly Fault[]): void {
    if (this.options.signal?.aborted) {
      if (result.errors.length === 0) result.status = 'cancelled';
      return;
    }
    result.status = 'error';
    for (const error of faults.map(faultText)) {
      if (!result.errors.some(({ en }) => en === error.en)) result.errors.push(error);
    }
  }

  /** Returns the variant's text if it can be analysed. */
  private async solve(variant: BatchVariant, result: VariantResult): Promise<string | undefined> {
    const { parameters = {}, signal } = this.options;
    if (variant.faults?.length) return void result.errors.push(...variant.faults);
    const text = attempt(() => variantText(this.text, this.project, variant, parameters));
    if (!text.ok) return void this.fail(result, text.faults);
    const solved = await this.call('solve', { text: text.value, measures: this.measures }, signal);
    if (!solved.ok) return void this.fail(result, solved.faults);
    const { inputs, answers, failures, warnings } = solved.value;
    this.addAnswers(answers);
    Object.assign(result, {
      status: failures.length > 0 ? 'cannot-work' : warnings.length > 0 ? 'warning' : 'solved',
      inputs,
      answers: Object.fromEntries(answers.map(({ source, value }) => [source, value])),
      errors: failures,
      warnings,
    } satisfies Partial<VariantResult>);
    return text.value;
  }

  /** Returns the file's name if it was saved. */
  private async export(text: string, format: BatchFormat, name: string, result: VariantResult): Promise<string[]> {
    const { steps, paper, monochrome, method, sheet, studies, signal } = this.options;
    const request = {
      text,
      format,
      display: this.display(format),
      options: { steps, paper, monochrome, method, sheet, studies },
    };
    const made = await this.call('document', request, signal);
    const saved = made.ok ? await settle(() => this.save({ name, bytes: made.value })) : made;
    if (!saved.ok) this.fail(result, saved.faults);
    this.advance(1);
    return saved.ok ? [name] : [];
  }

  private async runVariant(variant: BatchVariant, stem: string): Promise<VariantResult> {
    const given = Object.entries({ ...variant.parameters, ...this.options.parameters });
    const inputs = Object.fromEntries(
      given.flatMap(([name, value]) => (typeof value === 'number' ? [[name, value]] : [])),
    );
    const { name } = variant;
    const result: VariantResult = { name, status: 'error', inputs, answers: {}, errors: [], warnings: [], files: [] };
    const text = await this.solve(variant, result);
    this.advance(text === undefined ? 1 + this.formats.length : 1);
    if (text !== undefined) {
      const saving = this.formats.map((format) => this.export(text, format, `${stem}.${format}`, result));
      result.files = (await Promise.all(saving)).flat();
    }
    this.options.onVariant?.(result);
    return result;
  }
}

/** Makes the documents of each variant of a project's text, and then the summary. A variant that fails stops no other. */
export async function exportVariants(text: string, options: BatchOptions, save: SaveFile): Promise<BatchResult> {
  const { threads = availableParallelism(), signal } = options;
  const mostThreads = new Reader(new Map()).whole('threads', Math.min(threads, LIMITS.threads), 1, LIMITS.threads);
  if (signal) setMaxListeners(0, signal);
  const pool = new ThreadPool(() => startWorker('batch'), { mostThreads });
  try {
    return await new Batch(text, options, pool, save).run();
  } finally {
    await pool.close();
  }
}
