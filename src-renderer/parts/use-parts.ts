import { defineStore } from 'pinia';
import { computed, reactive } from 'vue';
import type { PartKind } from '../../shared/api/methods/export-part.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { own } from '../../shared/basics/names.ts';
import { significant } from '../../shared/basics/numeric/rounding.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { freeName, rename } from '../edit/naming.ts';
import { remove } from '../edit/remove.ts';
import { useDocument } from '../stores/document.ts';
import { useMessages } from '../stores/messages.ts';
import { partTabTexts } from '../texts/part-tabs.ts';

type EntryOf<Kind extends PartKind> = NonNullable<Project[`${Kind}s`]>[string];

/** Which cam and which gear are open, and on which view. The choices outlast a visit to another tab. */
export const usePartChoices = defineStore('part-choices', () => ({
  ids: reactive<Partial<Record<PartKind, string>>>({}),
  views: reactive<Partial<Record<PartKind, string>>>({}),
}));

/** The project's cams or gears, and the one that is open. */
export function useParts<Kind extends PartKind>(kind: Kind) {
  const [document, choices] = [useDocument(), usePartChoices()];
  const key = `${kind}s` as const;
  const entries = computed(() => (document.project[key] ?? {}) as Record<string, EntryOf<Kind>>);
  const ids = computed(() => Object.keys(entries.value));
  const id = computed({
    get: () => ids.value.find((known) => known === choices.ids[kind]) ?? ids.value[0] ?? '',
    set: (chosen) => (choices.ids[kind] = chosen),
  });

  function add(stem: string, entry: EntryOf<Kind>): void {
    const name = freeName(ids.value, stem, true);
    if (document.set([key, name], entry)) id.value = name;
  }

  function renameTo(name: string): void {
    if (document.edit((project) => rename(project, { kind, name: id.value }, name))) id.value = name;
  }

  function discard(): void {
    const name = id.value;
    if (document.edit((project) => remove(project, { kind, name })))
      useMessages().tell(partTabTexts.removed({ name: quoted(name) }));
  }

  return {
    entries,
    id,
    entry: computed(() => own(entries.value, id.value)),
    /** The path of a value of the open one. */
    at: (...keys: (string | number)[]) => [key, id.value, ...keys],
    replace: (entry: EntryOf<Kind>, gesture?: string) => document.set([key, id.value], entry, gesture),
    add,
    renameTo,
    discard,
  };
}

/** A found value as an empty field shows it. */
export const asPlaceholder = (value: number | undefined): number | undefined =>
  value === undefined || !Number.isFinite(value) ? undefined : significant(value, 4);
