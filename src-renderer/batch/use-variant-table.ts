import { computed, ref, shallowRef } from 'vue';
import { attempt, type Fault } from '../../shared/basics/fault.ts';
import { SI } from '../../shared/basics/units/quantities.ts';
import { splitText, type CellGrid } from '../../shared/project/tables/grid.ts';
import { likelySheet } from '../../shared/project/tables/sheets.ts';
import { readVariantTable, variantColumns } from '../../shared/project/tables/variants/read-variants.ts';
import { api, host } from '../host/index.ts';
import { TABLE_FILES } from '../import/use-import.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';

/** The table of variants that the user has chosen, if any, and what was read from it. */
export function useVariantTable() {
  const [document, settings] = [useDocument(), useSettings()];
  const file = shallowRef<{ name: string; grids: CellGrid[] }>();
  const sheet = ref(0);
  const fileFaults = shallowRef<readonly Fault[]>([]);

  const outcome = computed(() => {
    const grid = file.value?.grids[sheet.value];
    return grid && attempt(() => readVariantTable(document.project, grid, settings.language));
  });
  const table = computed(() => (outcome.value?.ok ? outcome.value.value : undefined));
  const faults = computed(() => [...fileFaults.value, ...(outcome.value?.ok === false ? outcome.value.faults : [])]);

  /** A file that cannot be read leaves the table that was there. */
  async function pick(): Promise<void> {
    const picked = await host.pickFile(TABLE_FILES);
    if (!picked.ok) fileFaults.value = picked.faults;
    if (!picked.ok || !picked.value) return;
    const read = await api.readTables(picked.value);
    const grids = read.ok
      ? attempt(() => (typeof read.value === 'string' ? [splitText(read.value)] : read.value))
      : read;
    fileFaults.value = grids.ok ? [] : grids.faults;
    if (!grids.ok) return;
    file.value = { name: picked.value.name, grids: grids.value };
    sheet.value = likelySheet(grids.value, variantColumns(document.project), SI);
  }

  function clear(): void {
    [file.value, fileFaults.value] = [undefined, []];
  }

  return { file, sheet, table, faults, pick, clear };
}
