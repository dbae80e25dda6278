<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { Example } from '../../shared/api/methods/examples.ts';
import { parseProject } from '../../shared/project/parse.ts';
import { useFiles } from '../app/files.ts';
import { useTabs } from '../app/tabs.ts';
import EmptyState from '../common/EmptyState.vue';
import SearchField from '../common/fields/SearchField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { matches } from '../common/search.ts';
import SegmentedControl from '../common/SegmentedControl.vue';
import { api } from '../host/index.ts';
import { useMessages } from '../stores/messages.ts';
import { t } from '../stores/settings.ts';
import { galleryTexts, shelfTexts } from '../texts/gallery.ts';
import { windowTexts } from '../texts/window.ts';
import ExampleCard from './ExampleCard.vue';
import { shelfOf, SHELVES, type Shelf } from './shelves.ts';

type Shelved = Example & { shelf: Shelf };

const emit = defineEmits<{ close: [] }>();

const examples = shallowRef<readonly Shelved[]>([]);
const search = ref('');
const kind = ref<Shelf | 'all'>('all');

void api.examples(undefined).then((listed) => {
  if (!listed.ok) return useMessages().warn(listed.faults);
  examples.value = listed.value.map((example) => ({ ...example, shelf: shelfOf(parseProject(example.text)) }));
});

const kinds = computed(() => [
  { value: 'all' as const, label: galleryTexts.all },
  ...SHELVES.filter((value) => examples.value.some(({ shelf }) => shelf === value)).map((value) => ({
    value,
    label: shelfTexts[value],
  })),
]);

const shelves = computed(() => {
  const found = examples.value
    .filter(({ id, title, description }) => matches(search.value, [id, t(title), t(description)]))
    .sort((a, b) => t(a.title).localeCompare(t(b.title)));
  return SHELVES.filter((shelf) => kind.value === 'all' || kind.value === shelf)
    .map((id) => ({ id, held: found.filter(({ shelf }) => shelf === id) }))
    .filter(({ held }) => held.length > 0);
});

async function open({ id, text, shelf }: Shelved): Promise<void> {
  emit('close');
  if ((await useFiles().take({ name: id, text })) && shelf === 'studies') useTabs().show('studies');
}
</script>

<template>
  <ModalDialog :title="windowTexts.examples" :width="1240" :height="900" @close="$emit('close')">
    <div class="filters row">
      <SearchField
        v-model="search"
        :label="galleryTexts.search"
        @keydown.enter.prevent="shelves[0] && open(shelves[0].held[0])"
      />
      <SegmentedControl v-model="kind" :label="galleryTexts.kinds" :choices="kinds" />
    </div>
    <div class="shelves scroll">
      <section v-for="{ id, held } in shelves" :key="id" :aria-label="t(shelfTexts[id])">
        <h3>{{ t(shelfTexts[id]) }}</h3>
        <ExampleCard v-for="example in held" :key="example.id" :example="example" @click="open(example)" />
      </section>
      <EmptyState
        v-if="examples.length > 0 && shelves.length === 0"
        :icon="SearchX"
        :title="galleryTexts.nothingFound"
      />
    </div>
  </ModalDialog>
</template>

<style scoped>
.filters {
  flex-wrap: wrap;
  gap: var(--gap);
  padding-bottom: 4px;
}

.search {
  width: 220px;
}

.shelves {
  margin: 0 -18px -16px;
  padding: 0 18px 16px;
  border-top: 1px solid var(--line);
}

section {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  gap: 10px;
}

section h3 {
  grid-column: 1 / -1;
  margin-top: 14px;
}
</style>
