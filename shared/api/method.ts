import type { z } from 'zod';
import type { Outcome } from '../basics/fault.ts';

/** One call across the boundary between the window and its host: a schema for the request, and the types that come back. */
export interface Method<Schema extends z.ZodType = z.ZodType, Answer = unknown, Progress = unknown> {
  request: Schema;
  /** Never set: it only carries the types. */
  types?: { answer: Answer; progress: Progress };
}

/** `method<Answer, Progress>()(schema)`. It takes two calls so that the schema's type is inferred. */
export const method =
  <Answer, Progress = never>() =>
  <Schema extends z.ZodType>(request: Schema): Method<Schema, Answer, Progress> => ({ request });

export type Methods = Readonly<Record<string, Method>>;

export type RequestOf<M extends Method> = z.infer<M['request']>;
export type AnswerOf<M extends Method> = NonNullable<M['types']>['answer'];
export type ProgressOf<M extends Method> = NonNullable<M['types']>['progress'];

export interface CallOptions<Progress = unknown> {
  /** Requests cancellation. The call still returns, with its best result so far or with a cancellation fault. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** The caller's side. A call never rejects: a lost connection or a defect also comes back as a fault. */
export type Client<All extends Methods> = {
  [Name in keyof All]: (
    request: RequestOf<All[Name]>,
    options?: CallOptions<ProgressOf<All[Name]>>,
  ) => Promise<Outcome<AnswerOf<All[Name]>>>;
};

/** The context of the call that a handler serves. */
export interface Job<Progress = unknown> {
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

/** Receives a validated request, and returns the answer or throws an `InputError`. */
export type Handler<M extends Method> = (
  request: RequestOf<M>,
  job: Job<ProgressOf<M>>,
) => AnswerOf<M> | Promise<AnswerOf<M>>;

export type Handlers<All extends Methods> = { [Name in keyof All]: Handler<All[Name]> };

/** A call by name, as a transport carries it. */
export type Call = (name: string, request: unknown, options?: CallOptions) => Promise<Outcome<unknown>>;

export const clientOf = <All extends Methods>(call: Call): Client<All> =>
  new Proxy({} as Client<All>, {
    // Without the exception for `then`, a client would be mistaken for a promise.
    get: (_, name) =>
      typeof name === 'string' && name !== 'then'
        ? (request: unknown, options?: CallOptions) => call(name, request, options)
        : undefined,
  });
