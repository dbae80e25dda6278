<script setup lang="ts">
import { SearchX } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Example } from '../../shared/api/methods/examples.ts';
import { useFiles } from '../app/files.ts';
import EmptyState from '../common/EmptyState.vue';
import SearchField from '../common/fields/SearchField.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { matches } from '../common/search.ts';
import SegmentedControl from '../common/SegmentedControl.vue';
import { api } from '../host/index.ts';
import { useMessages } from '../stores/messages.ts';
import { t } from '../stores/settings.ts';
import { categoryTexts, galleryTexts } from '../texts/gallery.ts';
import { windowTexts } from '../texts/window.ts';
import { CATEGORIES, EXAMPLES_BY_CATEGORY, type Category } from './categories.ts';
import ExampleCard from './ExampleCard.vue';

const emit = defineEmits<{ close: [] }>();

const examples = shallowRef<readonly Example[]>([]);
const search = ref('');
const chosen = ref<Category | 'all'>('all');

void api.examples(undefined).then((listed) => {
  if (listed.ok) examples.value = listed.value;
  else useMessages().warn(listed.faults);
});

const choices = [
  { value: 'all' as const, label: galleryTexts.all },
  ...CATEGORIES.map((value) => ({ value, label: categoryTexts[value] })),
];

// A search looks through every category.
watch(search, () => (chosen.value = 'all'));

const sections = computed(() =>
  CATEGORIES.filter((category) => chosen.value === 'all' || chosen.value === category)
    .map((category) => ({
      category,
      found: EXAMPLES_BY_CATEGORY[category]
        .flatMap((listed) => examples.value.filter(({ id }) => id === listed))
        .filter(({ id, title, description }) =>
          matches(search.value, [id, t(title), t(description), t(categoryTexts[category])]),
        ),
    }))
    .filter(({ found }) => found.length > 0),
);

function open({ id, text }: Example): void {
  emit('close');
  void useFiles().take({ name: id, text });
}
</script>

<template>
  <ModalDialog :title="windowTexts.examples" :width="1240" :height="900" @close="$emit('close')">
    <div class="gallery">
      <div class="filters">
        <SearchField
          v-model="search"
          :label="galleryTexts.search"
          @keydown.enter.prevent="sections[0] && open(sections[0].found[0])"
        />
        <SegmentedControl v-model="chosen" :label="galleryTexts.kinds" :choices="choices" />
      </div>
      <div class="sections scroll">
        <section v-for="{ category, found } in sections" :key="category" :aria-label="t(categoryTexts[category])">
          <h3>{{ t(categoryTexts[category]) }}</h3>
          <ExampleCard v-for="example in found" :key="example.id" :example="example" @click="open(example)" />
        </section>
        <EmptyState
          v-if="examples.length > 0 && sections.length === 0"
          :icon="SearchX"
          :title="galleryTexts.nothingFound"
        />
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.gallery {
  display: flex;
  flex: 1;
  gap: 16px;
  min-height: 0;
}

.filters {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: var(--gap);
  width: 220px;
}

.filters .segments {
  flex-direction: column;
}

.filters .segments :deep(label) {
  line-height: 30px;
  text-align: left;
}

.sections {
  flex: 1;
  margin: 0 -18px -16px 0;
  padding: 0 18px 16px 0;
}

section {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  gap: 10px;
  margin-bottom: 16px;
}

section h3 {
  grid-column: 1 / -1;
}
</style>
