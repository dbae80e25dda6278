import { inject, provide, type Component, type InjectionKey } from 'vue';
import type { Fault, Path } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { setAt, type Edit } from '../../shared/edit/values.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';

/** What a part of the window may change for all the fields inside it. */
interface FormContext {
  /** The faults to mark on the fields. By default, those of the analysis. */
  faults?: () => readonly Fault[];
  /** Applies an edit. By default, it goes straight to the document. */
  change?: (edit: Edit, gesture?: string) => boolean;
  /** Sets one value; undefined removes it. */
  set?: (path: Path, value: unknown, gesture?: string) => boolean;
  /** A control to put beside every number. It is given the field's path, value, label and quantity. */
  companion?: Component;
}

const CONTEXT: InjectionKey<FormContext> = Symbol();

export const provideForm = (context: FormContext): void => provide(CONTEXT, context);

/** How a field reads its faults and writes its value. */
export function useForm() {
  const [document, analysis] = [useDocument(), useAnalysis()];
  const {
    faults = () => analysis.faults,
    change = document.edit,
    set = (path: Path, value: unknown, gesture?: string) => change((project) => setAt(project, path, value), gesture),
    companion,
  } = inject(CONTEXT, {});
  const within = (path: Path): Fault[] => faults().filter((fault) => path.every((key, i) => fault.path[i] === key));
  return {
    change,
    set,
    companion,
    /** The first fault of the value at a path, or of anything inside it. */
    faultAt: (path: Path): Text | undefined => within(path)[0]?.text,
    /** The first fault of that value itself. */
    ownFault: (path: Path): Text | undefined => within(path).find((fault) => fault.path.length === path.length)?.text,
  };
}
