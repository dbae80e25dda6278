<script setup lang="ts">
import type { Text } from '../../shared/basics/i18n/text.ts';
import type { TableRow, WantedColumn } from '../../shared/project/tables/read-table.ts';
import ImportForm from './ImportForm.vue';

/** Takes a table from the clipboard or from a CSV, TSV or xlsx file. Each opening starts afresh, from `pasted`. */
defineProps<{ title: Text; columns: readonly WantedColumn[]; pasted?: string }>();
const open = defineModel<boolean>('open', { default: true });

/** The rows are in stored units. `close` follows an import too. */
const emit = defineEmits<{ import: [rows: TableRow[]]; close: [] }>();

function finish(rows?: TableRow[]): void {
  if (rows) emit('import', rows);
  open.value = false;
  emit('close');
}
</script>

<template>
  <ImportForm v-if="open" :title="title" :columns="columns" :pasted="pasted" @finish="finish" />
</template>
